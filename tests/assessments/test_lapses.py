from decimal import Decimal

import pytest

from assessments.models import Assessment
from assessments.services.lapses import note_lapses
from audit.models import Entry
from market_data.services import observations
from methodology.inputs import Decision
from sources.services import status
from tests.desk import JAPAN, KOREA, utc
from tests.small_report import only_east_asia
from tests.snapshots import remembered

SPAIN = "lng-des-spain"


@pytest.fixture
@remembered
def signed(desk):
    """Japan is quoted, and Korea follows it five cents lower."""
    desk.import_prices(f"{JAPAN},2017-01-13,2017-02-H2,9.40", f"{KOREA},2017-01-13,2017-02-H2,9.35")
    desk.bid = desk.record("bid", "9.50")
    desk.record("offer", "9.60")
    desk.submit(JAPAN)
    desk.submit(KOREA)
    desk.sign(JAPAN, KOREA)
    return desk


def states(desk):
    return desk.market(JAPAN).state, desk.market(KOREA).state


def test_new_evidence_lapses_a_signature_and_those_that_fell_back_on_it(signed):
    signed.record("bid", "9.45", source="Delta")
    assert states(signed) == ("lapsed", "lapsed")
    signed.sign(JAPAN, KOREA)  # the values are the same, so no reporter is needed
    assert states(signed) == ("signed", "signed")


def test_evidence_that_moves_the_proposal_needs_the_reporter_again(signed):
    signed.record("deal", "9.58")
    assert states(signed) == ("outdated", "outdated")
    assert signed.values(KOREA)["2017-02-H2"] == "9.530 S"


def test_a_moved_value_reaches_the_markets_that_follow_it(signed):
    signed.submit(JAPAN, {"2017-02-H2": Decision(Decimal("9.600"), "B", "A tight market")})
    assert states(signed) == ("submitted", "outdated")
    assert signed.values(KOREA)["2017-02-H2"] == "9.550 S"


def test_voiding_a_row_lapses_it(signed):
    observations.void(
        actor=signed.reporter, now=signed.now, observation=signed.bid, version=1, reason="Misheard"
    )
    assert signed.market().state == "outdated"


def test_so_does_a_change_in_a_sources_standing(signed, compliance):
    status.suspend(
        actor=compliance,
        now=utc("2017-01-16 02:00"),
        company=signed.companies["Alpha"],
        reason="Under investigation",
    )
    assert signed.screened(signed.bid) == ("excluded", "unverified-source")
    assert signed.market().state == "outdated"


def test_other_markets_and_the_next_window_leave_it_alone(signed):
    signed.record("deal", "9.10", series="lng-des-china")
    signed.record("deal", "9.90", time="2017-01-16 16:31")
    signed.import_prices("nbp,2017-01-13,2017-03,50")
    assert states(signed) == ("signed", "signed")


def test_a_market_with_evidence_of_its_own_does_not_lapse_with_its_related_one(desk):
    for period in ("2017-03", "2017-04"):
        desk.record("deal", "9.10", series="lng-des-india", period=period)
    desk.submit("lng-des-india")
    desk.sign("lng-des-india")
    desk.record("deal", "9.50", period="2017-03")
    assert desk.market("lng-des-india").state == "signed"


def test_a_revised_reference_price_lapses_what_fell_back_on_it(desk):
    desk.import_prices(
        f"{SPAIN},2017-01-13,2017-03,6.500",
        "nbp,2017-01-12,2017-03,50",
        "nbp,2017-01-13,2017-03,52",
        "fx-gbpusd,2017-01-12,spot,1.25",
    )
    # NBP was $6.25 at the previous issue's close, on the 12th, and is $6.50 at this one.
    assert desk.values(SPAIN)["2017-03"] == "6.750 S"
    desk.submit(SPAIN)
    desk.sign(SPAIN)
    desk.import_prices("nbp,2017-01-16,2017-03,60")  # after Europe's close
    assert desk.market(SPAIN).state == "signed"
    desk.import_prices("nbp,2017-01-13,2017-03,53")
    assert desk.market(SPAIN).state == "outdated"


def test_a_lapse_is_recorded_once_and_is_for_good(signed):
    extra = signed.record("bid", "9.45", source="Delta")
    note_lapses(now=signed.now, on=signed.date)
    note_lapses(now=signed.now, on=signed.date)
    observations.void(
        actor=signed.reporter, now=signed.now, observation=extra, version=1, reason="No"
    )
    assert states(signed) == ("lapsed", "lapsed")
    assert Entry.objects.filter(action="assessment.lapsed", series=JAPAN).count() == 1
    assert Assessment.objects.get(series=JAPAN).signature is None


def test_nothing_learned_after_publication_changes_a_market(signed):
    only_east_asia(signed)
    signed.publish()
    late = signed.record("deal", "9.58")
    observations.void(
        actor=signed.reporter, now=signed.now, observation=signed.bid, version=1, reason="Misheard"
    )
    assert signed.screened(late) == ("excluded", "late")
    assert signed.values()["2017-02-H2"] == "9.550 B"
    assert states(signed) == ("published", "published")
