from datetime import date
from decimal import Decimal

import pytest

from assessments.models import Assessment
from assessments.services import submissions
from audit.models import Entry
from common.refusals import Conflict, Forbidden, Refusal
from methodology.errors import MethodologyError
from methodology.inputs import Decision
from tests.desk import INDIA, JAPAN, KOREA

FRONT = "2017-02-H2"


@pytest.fixture
def quoted(desk):
    desk.record("bid", "9.50")
    desk.record("offer", "9.60")
    return desk


def moved(value, key="B", reason="A tight market"):
    return {FRONT: Decision(Decimal(value), key, reason)}


def accept(desk, seen, by=None):
    submissions.accept_proposals(actor=by or desk.reporter, now=desk.now, on=desk.date, seen=seen)


def test_a_move_is_audited_with_its_values_before_and_after(quoted):
    quoted.submit()
    quoted.submit(decisions=moved("9.6"))
    entry = Entry.objects.filter(action="assessment.submitted").latest("sequence").content
    assert entry["before"]["values"][FRONT] == {"value": "9.550", "key": "B"}
    assert entry["after"]["values"][FRONT] == {
        "value": "9.600",
        "key": "B",
        "reason": "A tight market",
    }
    assert [each.history_user for each in Assessment.objects.get().history.all()] == [
        quoted.reporter
    ] * 2


@pytest.mark.parametrize(
    ("decisions", "message"),
    [
        (moved("9.601"), "^H2 Feb-17: 9.601 is above the best firm offer"),
        (moved("9.499"), "below the best firm bid"),
        (moved("9.56", reason=" "), "give a reason"),
        (moved("9.56", key="T"), "needs a counted deal"),
    ],
)
def test_a_move_keeps_to_the_rules(quoted, decisions, message):
    with pytest.raises(MethodologyError, match=message):
        quoted.submit(decisions=decisions)
    assert not Assessment.objects.exists()


def test_only_a_trained_reporter_assesses(quoted, person, compliance):
    with pytest.raises(Forbidden, match="no current training for Japan"):
        quoted.submit(by=person("newcomer", "reporter"))
    for user in (quoted.editor, compliance):
        with pytest.raises(Forbidden, match="role of reporter"):
            quoted.submit(by=user)


def test_the_second_reporter_is_shown_what_the_first_did(quoted):
    seen = quoted.market().seen_by_reporter
    quoted.submit(decisions=moved("9.6"))
    with pytest.raises(Conflict, match=r"reporter at 09:00 UTC.*9\.600"):
        accept(quoted, {JAPAN: seen}, by=quoted.reporter2)
    assert quoted.values()[FRONT] == "9.600 B"


def test_a_region_is_not_accepted_if_one_proposal_moved_unseen(quoted):
    seen = {code: quoted.market(code).seen_by_reporter for code in (INDIA, JAPAN)}
    quoted.record("deal", "9.58")
    with pytest.raises(Conflict, match=r"H2 Feb-17 9\.580"):
        accept(quoted, seen)
    assert not Assessment.objects.exists()


def test_accepting_never_drops_a_move(quoted):
    quoted.submit(decisions=moved("9.6"))
    with pytest.raises(Refusal, match="has been moved"):
        accept(quoted, {JAPAN: quoted.market().seen_by_reporter})


def test_a_move_does_not_outlive_the_proposal_that_it_was_made_on(quoted):
    quoted.submit(decisions=moved("9.6"))
    quoted.record("offer", "9.56", source="Delta")
    assert (quoted.market().state, quoted.values()[FRONT]) == ("outdated", "9.530 B")


def test_with_no_basis_at_all_a_period_is_signed_as_not_assessed(desk):
    desk.submit()
    desk.sign()
    assert set(desk.values().values()) == {"n/a"}


def test_what_is_sent_back_cannot_be_signed_until_it_is_submitted_again(quoted):
    quoted.submit()
    submissions.send_back(
        actor=quoted.reporter2,
        now=quoted.now,
        series=JAPAN,
        on=quoted.date,
        seen=quoted.market().seen_by_editor,
        reason="Call Delta first",
    )
    with pytest.raises(Refusal, match="was sent back"):
        quoted.sign()
    quoted.submit()
    quoted.sign()


def test_a_date_cannot_be_assessed_before_its_window_opens_or_on_a_holiday(desk):
    desk.date = date(2017, 1, 18)
    with pytest.raises(Refusal, match="has not opened"):
        desk.submit()
    desk.date = date(2017, 1, 30)  # Chinese New Year
    with pytest.raises(Refusal, match="The next is on 2017-01-31"):
        desk.submit()


def test_a_reported_spread_follows_todays_value_of_its_basis(quoted):
    quoted.record("spread", "-0.07", series=KOREA, basis=f"{JAPAN}:{FRONT}")
    assert quoted.values(KOREA)[FRONT] == "9.480 S"


def test_spreads_that_make_a_circle_fall_back_on_a_stored_price(desk):
    desk.import_prices(f"{KOREA},2017-01-13,{FRONT},9.35")
    desk.record("spread", "0.10", basis=f"{KOREA}:{FRONT}")
    desk.record("spread", "-0.07", series=KOREA, basis=f"{JAPAN}:{FRONT}")
    assert (desk.values(KOREA)[FRONT], desk.values(JAPAN)[FRONT]) == ("9.380 S", "9.450 S")
