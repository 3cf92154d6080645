from datetime import date
from decimal import Decimal
from fnmatch import filter as matching

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.prices.calculation import gather
from catalogue.selectors import catalogue_on
from catalogue.timetable import periods_of
from methodology.graph import calculate
from tests.catalogue.prices import change
from tests.commands import run_json

FRIDAY, HALF = date(2017, 1, 27), "2017-02-H2"
NEW_YEAR = date(2017, 1, 30)  # a holiday in Singapore alone
BUNKERS = [
    f"bunker-{port}-ifo380,2017-01-03,,300"
    for port in ("singapore", "houston", "rotterdam", "fujairah")
]
PRICES = {"charter-east-dfde": 40000, "charter-west-dfde": 50000, "des-china": 9, "des-india": 7}


def surveyed(on=FRIDAY, only="survey-*"):
    markets = catalogue_on(on).assessed
    return [
        f"{code},{on},{period.label},{PRICES.get(code.removeprefix('survey-'), 8)}"
        for code in matching(markets, only)
        for period in periods_of(markets[code], on)
    ]


def rows(code, on=FRIDAY):
    return run_json("calculate", code, "--on", on)


def values(code, on=FRIDAY):
    return {row["period"]: row["value"] for row in rows(code, on)}


def test_the_counts(db):
    catalogue = catalogue_on(FRIDAY)
    published = catalogue.reports["lng-survey"].series
    assert len(matching(published, "survey-freight-*")) == 208
    assert len(matching(published, "oil-linked-*")) == 40
    assert not matching(published, "route-*")


def test_freight_between_joined_ports_worked_by_hand(desk):
    for one, other, miles in (
        ("Dahej", "Ras Laffan", 4600),
        ("Qasim", "Ras Laffan", 4700),
        ("Dahej", "Das Island", 4660),
        ("Das Island", "Qasim", 4760),
    ):
        change(desk, "distances", f"{one} | {other}", {"open-sea": miles})
    change(desk, "distances", "Bonny Island | Tokyo Bay", {"open-sea": 4680, "suez": 4600})
    desk.import_prices(*surveyed(), *BUNKERS)
    # 4,680 miles are 10 days, so 22 in all. Loaded 3,493,700, used 38,430.7, left 3,455,269.3.
    # Cash: 40,000 × 22 + 300,000 + 61 × 20 × 300 = 1,546,000. Gas at $8 is 307,445.6.
    assert values("survey-freight-ras-laffan-das-island-dahej-qasim") == {HALF: "0.536"}
    # West of Suez, hire is 220,000 more. The canal saves too little to pay for itself.
    west = rows("survey-freight-bonny-tokyo")[0]
    assert (west["value"], west["note"]) == ("0.600", "Open sea")


def test_derived_prices_add_up_from_the_published_freight(desk):
    desk.import_prices(*surveyed(), *BUNKERS)
    catalogue = catalogue_on(FRIDAY)
    results = calculate(gather(catalogue, catalogue.reports["lng-survey"].series, FRIDAY))

    def mean(pattern, count):
        found = [results[code][0].value for code in matching(results, pattern)]
        assert len(found) == count
        return sum(found) / count

    def near(code, expected):
        return abs(results[code][0].value - expected) <= Decimal("0.0005")

    ends = ("tokyo", "shenzhen-taipei", "dahej-qasim")
    freight = sum(mean(f"survey-freight-dampier-{end}", 1) for end in ends) / 3
    assert near("survey-fob-australia", 8 - freight)  # 8, 9 and 7
    origins = ("bonny", "trinidad", "spain", "northwest-europe")
    escobar = sum(mean(f"survey-freight-{origin}-escobar", 1) for origin in origins) / 4
    assert near("survey-des-argentina", 8 + (escobar + mean("route-*-bahia-blanca", 4)) / 2)
    assert [each.value for each in results["survey-middle-east-india"]] == [Decimal("7.5")] * 4
    assert [each.value for each in results["survey-fob-atlantic"]] == [8] * 3
    carrying = [code for code in results if catalogue.series[code].carries_on_holidays]
    assert all(results[code][0].value for code in carrying)


def test_only_a_split_holiday_takes_the_latest_published_value(desk):
    desk.import_prices(*surveyed(), *BUNKERS, *surveyed(NEW_YEAR, "survey-charter-*"))
    for code in ("survey-freight-dampier-tokyo", "survey-fob-australia"):
        (found,) = rows(code, NEW_YEAR)
        assert found["value"] == values(code)[HALF]
        assert "latest published" in found["note"]
        assert "survey-des-northeast-asia of 2017-01-27" in found["note"]
        assert values(code, "2017-01-31") == {HALF: None}
    assert (
        rows("survey-middle-east-india", NEW_YEAR) == rows("survey-des-india-ttf", NEW_YEAR) == []
    )


def test_an_english_holiday_takes_the_latest_charter_rate(desk):
    before, holiday = date(2017, 8, 25), date(2017, 8, 28)
    desk.import_prices(*surveyed(before), *BUNKERS, *surveyed(holiday, "survey-des-northeast-*"))
    (found,) = rows("survey-freight-bonny-tokyo", holiday)
    assert found["value"] == rows("survey-freight-bonny-tokyo", before)[0]["value"]
    assert found["note"].endswith("latest published survey-charter-west-dfde of 2017-08-25")
    assert rows("oil-linked-601-10", holiday) == rows("survey-fob-atlantic", holiday) == []


def test_spreads_set_whole_and_lone_halves_against_the_month(desk):
    halves = {"02-H2": "9", "03-H1": "8.001", "03-H2": "7.5", "04-H1": "7"}
    desk.import_prices(
        *(f"survey-des-china,{FRIDAY},2017-{half},{price}" for half, price in halves.items()),
        *(f"nbp,{FRIDAY},2017-0{month},{price}" for month, price in ((2, 56), (3, 48), (4, 40))),
        f"fx-gbpusd,{FRIDAY},spot,1.25",
        f"survey-fob-us-gulf,{FRIDAY},2017-02,6.5",
    )
    expected = {"2017-02": "2.000", "2017-03": "1.751", "2017-04": "2.000"}
    assert values("survey-des-china-nbp") == expected
    gulf = values("survey-fob-us-gulf-nbp")
    assert (len(gulf), gulf["2017-02"]) == (6, "-0.500")


@pytest.mark.parametrize(
    ("code", "on", "expected"),
    [
        ("survey-des-china-nbp", "2012-04-10", ["2012-05", "2012-06"]),
        ("survey-freight-angola-tokyo", "2012-04-10", ["2012-05-H1"]),
        ("survey-fob-australia", "2017-02-15", ["2017-03-H2"]),
        ("survey-fob-atlantic", "2012-04-10", ["2012-05-H1", "2012-05-H2", "2012-06-H1"]),
    ],
)
def test_dated_examples(db, code, on, expected):
    assert run_json("periods", code, "--on", on) == expected


def test_competing_fuels(desk):
    thursday = "2017-01-26"
    desk.import_prices(
        f"ttf,{thursday},2017-02,20",
        f"zeebrugge,{thursday},2017-02,58.6142",
        f"bunker-rotterdam-mgo,{thursday},,474.4",
        f"fx-eurusd,{thursday},spot,1.10",
        f"fx-gbpusd,{thursday},spot,1.21",
    )
    expected = {
        "ttf-mwh": "20.000",
        "ttf-mgo": "260.92",  # 20 × 1.10 × 11.86
        "zeebrugge-mwh": "22.000",  # £20 a MWh
        "bunker-gasoil-mwh": "36.364",  # $40 a MWh
        "bunker-gasoil-mgo": "474.40",
        "diesel-mwh": None,
    }
    assert {c: rows(f"survey-fuel-{c}", thursday)[0]["value"] for c in expected} == expected
    assert rows("survey-fuel-ttf-mwh") == []


def test_queries_do_not_grow_with_the_series(desk):
    desk.import_prices(*surveyed(), *BUNKERS)
    catalogue = catalogue_on(NEW_YEAR)

    def queries(*patterns):
        codes = [code for each in patterns for code in matching(catalogue.series, each)]
        with CaptureQueriesContext(connection) as made:
            gather(catalogue, codes, NEW_YEAR)
        return len(made)

    few = queries("survey-freight-bonny-tokyo", "oil-linked-101-10")
    assert queries("survey-freight-*", "oil-linked-*") == few


def test_shown_series_bear_their_own_last_date(desk):
    desk.import_prices(
        "lng-des-india,2017-01-25,2017-02,7",
        "lng-des-india,2017-01-26,2017-03,8",
        "lng-des-india,2017-01-30,2017-03,9",
    )
    shown = gather(catalogue_on(FRIDAY), [], FRIDAY, shown=["lng-des-india"]).shown
    found = {period: (each.value, each.date.day) for period, each in shown["lng-des-india"].items()}
    assert found == {"2017-03": (8, 26)}
