from datetime import date
from decimal import Decimal

import msgspec
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from assessments.prices.calculation import gather
from assessments.prices.quotations import latest_quotations
from catalogue.selectors import catalogue_on
from market_data.prices import prices_on
from methodology.freight import Closure
from methodology.graph import Snapshot, calculate
from methodology.inputs import Reading
from publishing.models import Edition
from tests.catalogue.prices import BUNKERS, CHARTERS, LOADING, change, delivered
from tests.commands import run_json
from tests.desk import JAPAN, MONDAY
from tests.snapshots import remembered

ROUTE = "middle-east-japan-tfde"
STERLING = ["nbp,2017-01-13,2017-03,50", "fx-gbpusd,2017-01-13,spot,1.25"]


def calculated(code):
    return run_json("calculate", code, "--on", MONDAY)[0]


@pytest.fixture
@remembered
def priced(desk):
    change(desk, "distances", "Ras Laffan | Tokyo Bay", {"open-sea": 6600})
    desk.import_prices(*delivered(), *CHARTERS, *BUNKERS)
    return desk


def test_a_netback_worked_by_hand(priced):
    # 13.75 days at sea, so cargoes arrive from 19 February to 11 March. The curve is 9.5 to the
    # 22nd, falls 0.05 a day to 8 March, then 0.02 a day: (38 + 127.75 + 26.28) / 21 = 9.144286.
    # 29.5 days leave 97.05% of 3,624,800 MMBtu. Cash: 35,000 × 29.5 + 300,000 + 123 × 27.5 × 320
    # = 2,414,900. So 9.144286 × 0.9705 - 2,414,900 / 3,624,800 = 8.20831.
    netback = calculated(f"netback-{ROUTE}")
    assert (netback["period"], netback["value"], netback["note"]) == (LOADING, "8.208", "Open sea")
    assert calculated(f"shipping-{ROUTE}")["value"] == "0.936"
    best = calculated("lng-fob-middle-east")
    assert (best["value"], best["note"]) == ("8.208", "Best destination: Japan")


def test_a_best_destination_is_never_chosen_from_fewer(desk):
    desk.import_prices(*delivered(but=["lng-des-kuwait"]), *CHARTERS, *BUNKERS)
    best = calculated("lng-fob-middle-east")
    assert (best["value"], best["note"]) == (None, "Missing lng-des-kuwait:2017-03")


def test_a_route_with_every_way_closed_says_so(priced):
    change(priced, "distances", "Ras Laffan | Tokyo Bay", {"suez": 6600})
    suez = catalogue_on(MONDAY).canals["suez"]
    change(priced, "canals", "suez", suez.with_closure(Closure(MONDAY)))
    assert calculated(f"netback-{ROUTE}")["missing"] == ["an open way from Ras Laffan to Tokyo Bay"]


def test_spreads(priced):
    # EAX is (8.65 + 3 × 6) / 4 = 6.6625, published as 6.663. NBP is $6.25.
    assert calculated(f"{JAPAN}-eax")["value"] == "1.987"
    assert calculated(f"{JAPAN}-nbp")["missing"] == ["fx-gbpusd", "nbp:2017-03"]
    priced.import_prices(*STERLING, "nbp,2016-11-01,2017-03,40", "nbp,2017-01-17,2017-03,60")
    assert calculated(f"{JAPAN}-nbp")["value"] == "2.400"


def test_a_stored_index_is_used_only_where_it_cannot_be_calculated(desk):
    desk.import_prices(*delivered(but=["lng-des-china"]), f"lng-eax,{MONDAY},2017-03,7.000")
    assert calculated(f"{JAPAN}-eax")["value"] == "1.650"
    assert run_json("calculate", "lng-eax", "--on", MONDAY)[5]["value"] is None
    desk.import_prices(f"lng-des-china,{MONDAY},2017-03,6")
    assert calculated(f"{JAPAN}-eax")["value"] == "1.987"


def test_the_japan_import_price_says_why_it_is_blank(db):
    found = calculated("lng-japan-import")
    assert (found["value"], found["note"]) == (None, "Missing a signed contract formula")


def test_shipping_cost_plus_netback_is_the_delivered_price(priced):
    codes = [f"shipping-us-gulf-{to}-steam" for to in ("japan", "spain", "egypt", "chile")]
    snapshot = gather(catalogue_on(MONDAY), codes, MONDAY)

    @settings(deadline=None, max_examples=40, suppress_health_check=[HealthCheck.too_slow])
    @given(st.decimals(-5, 80, places=3))
    def holds(price):
        flat = {
            code: dict.fromkeys(periods, Reading(price, "$/MMBtu", MONDAY))
            for code, periods in snapshot.prices.items()
            if code.startswith("lng-des-")
        }
        results = calculate(msgspec.structs.replace(snapshot, prices=snapshot.prices | flat))
        for code in codes:
            netback = results[code.replace("shipping", "netback")][0]
            assert results[code][0].value + netback.value == price

    holds()


def test_queries_do_not_grow_with_the_routes(priced):
    catalogue = catalogue_on(MONDAY)

    def queries(codes):
        with CaptureQueriesContext(connection) as made:
            assert all(
                each[0].value for each in calculate(gather(catalogue, codes, MONDAY)).values()
            )
        return len(made)

    every = [code for code in catalogue.series if code.startswith("shipping-")]
    assert len(every) == 9 * 23 * 2
    assert queries(every) == queries(every[:1])


def test_an_edition_holds_all_that_its_calculated_prices_came_from(desk):
    yesterday = [row.replace(str(MONDAY), "2017-01-13") for row in (*delivered(), *CHARTERS)]
    desk.import_prices(*yesterday, *BUNKERS, *STERLING)
    desk.publish()
    desk.import_prices("bunker-fujairah-ifo380,2017-01-13,,999")
    results = calculate(msgspec.json.decode(Edition.objects.get().inputs, type=Snapshot))
    published = prices_on(list(results), MONDAY)
    assert results["lng-fob-middle-east"][0].value > 8
    for code, periods in results.items():
        stored = {period: (price.value, price.note) for period, price in published[code].items()}
        assert {each.period: (each.value, each.note) for each in periods} == stored


def test_the_editor_learns_what_is_missing_or_stale(desk):
    # Five Singapore working days before the 16th is the 9th.
    desk.import_prices("bunker-fujairah-ifo380,2017-01-09,,320", "nbp,2017-01-06,2017-03,50")
    uses = {(use.series.code, use.period): use for use in desk.draft().references}
    fujairah, houston = uses["bunker-fujairah-ifo380", ""], uses["bunker-houston-ifo380", ""]
    assert (fujairah.value, fujairah.stale, fujairah.missing) == (320, False, False)
    assert (houston.missing, houston.fallbacks) == (True, ("lng-fob-trinidad", "lng-fob-us-gulf"))
    nbp = uses["nbp", "2017-03"]
    assert (nbp.stale, len(nbp.blanks), nbp.fallbacks) == (True, 23, ("lng-des-spain",))
    assert uses["fx-gbpusd", ""].missing
    assert uses["fx-gbpusd", ""].blanks == nbp.blanks
    assert "lng-fob-middle-east" in fujairah.blanks


def test_the_latest_reference_prices(desk):
    desk.import_prices(*STERLING, "ttf,2017-01-13,2017-03,20", "jcc,2016-10-01,,45.3")
    catalogue = catalogue_on(MONDAY)

    def latest(*key, on=MONDAY, unit=None):
        calendar = catalogue.calendars["singapore"]
        return latest_quotations(catalogue, [key], on, calendar=calendar, unit=unit)[key]

    nbp = latest("nbp", "2017-03", unit="$/MMBtu")
    assert (str(nbp.value), nbp.date, nbp.stale) == ("6.250", date(2017, 1, 13), False)
    assert latest("ttf", "2017-03", unit="$/MMBtu").lacks == "fx-eurusd"
    assert latest("ttf", "2017-04").lacks == "ttf:2017-04"
    assert (latest("jcc", "").value, latest("jcc", "").stale) == (Decimal("45.3"), True)
    assert not latest("jcc", "", on=date(2017, 1, 1)).stale
