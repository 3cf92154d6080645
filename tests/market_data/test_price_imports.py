from datetime import date
from decimal import Decimal

import pytest
import time_machine
from django.core.management import CommandError

from catalogue.selectors import catalogue_on
from common.refusals import Refusal
from market_data.models import Price
from tests.desk import JAPAN, utc
from tests.small_report import only_east_asia

HEAD = "date,value"


@pytest.fixture
def load(run, file_of):
    def import_lines(*lines, series="brent-dated", options=()):
        result = run("import_prices", file_of(*lines), "--series", series, *options)
        return result["added"], result["changed"], result["skipped"]

    return import_lines


def stored(*names):
    return list(Price.objects.order_by("sequence").values_list(*names, flat=len(names) == 1))


def test_a_new_value_is_a_revision_and_as_of_sees_the_old_one(load, run):
    with time_machine.travel(utc("2017-01-16 10:00"), tick=False):
        load(HEAD, "2017-01-12,55.10", "2017-01-13,55.20")
    with time_machine.travel(utc("2017-01-17 10:00"), tick=False):
        assert load(HEAD, "2017-01-12,55.1", "2017-01-13,55.25") == (0, 1, 1)

    def values(*options):
        return [(row["value"], row["revision"]) for row in run("prices", "brent-dated", *options)]

    assert values() == values("--as-of", "2017-01-17 10:00") == [("55.10", 1), ("55.25", 2)]
    assert values("--as-of", "2017-01-17T17:59+08:00") == [("55.10", 1), ("55.20", 1)]
    assert values("--as-of", "2017-01-16") == [("55.10", 1), ("55.20", 1)]
    assert values("--as-of", "2017-01-15") == []
    [month] = run("prices", "brent-dated", "--average", "month")
    assert (month["date"], month["value"]) == ("2017-01-01", "55.1750")


def test_a_blank_erases_no_price_range_or_credit(load):
    load("date,low,high", "2017-01-12,55,56", "2017-01-13,54,55")
    assert load(HEAD, "2017-01-12,55.5", "2017-01-13,") == (0, 0, 2)
    assert load(HEAD, "2017-01-12,55.5", options=["--provider", "Pipit"]) == (0, 1, 0)
    assert load(HEAD, "2017-01-12,55.5") == (0, 0, 1)
    assert stored("value", "low", "high", "note")[-1] == (Decimal("55.5"), 55, 56, "Pipit")


def test_a_bid_and_offer_give_their_midpoint(load, run):
    load(
        "date,period,bid,offer",
        "2017-01-12,Mar-17,50.10,50.15",
        "2017-01-12,Q2 2017,45,46",
        series="nbp",
    )
    assert [row["value"] for row in run("prices", "nbp", "--period", "2017-03")] == ["50.125"]


def test_create_adds_a_series_only_with_a_good_file_and_not_in_a_dry_run(load):
    create = {"series": "coal", "options": ["--create", "--unit", "USD/tonne"]}
    with pytest.raises(CommandError, match="Row 3"):
        load("date,value,unit", "2017-01-12,80,$/t", "2017-01-13,81,€/t", **create)
    dry = create | {"options": [*create["options"], "--dry-run"]}
    assert load(HEAD, "2017-01-12,80", **dry) == (1, 0, 0)
    assert ("coal" in catalogue_on(date.max).series, stored("value")) == (False, [])

    assert [load(HEAD, "2017-01-12,80", **create) for _ in "12"] == [(1, 0, 0), (0, 0, 1)]
    assert catalogue_on(date.max).series["coal"].unit == "$/t"
    with pytest.raises(CommandError, match=r"already exists, in \$/t"):
        load(HEAD, "2017-01-12,80", series="coal", options=["--create", "--unit", "$/bbl"])


@pytest.mark.parametrize(
    ("heading", "series", "value"),
    [
        ("Europe Brent Spot Price FOB (Dollars per Barrel)", "brent-dated", "2.5"),
        ("Spot Price (Dollars per Million Btu)", "henry-hub-spot", "2.5"),
        ("Price (Dollars per Gallon)", "brent-dated", "105"),
        ("Price (Cents per Gallon)", "brent-dated", "1.05"),
        ("Price ($/therm)", "henry-hub-spot", "25"),
        ("Price (provisional)", "brent-dated", "2.5"),
        ("Price (FOB)", "brent-dated", "2.5"),
        ("Price (bid/offer mid)", "brent-dated", "2.5"),
        ("Price per day", "brent-dated", "2.5"),
        ("Euro Brent close", "brent-dated", "2.5"),
        ("Brent c/f", "brent-dated", "2.5"),
        ("Price (T)", "brent-dated", None),
        ("Price (per barrel)", "brent-dated", "2.5"),
        ("Price (bbl)", "brent-dated", "2.5"),
        ("Price (USD)", "brent-dated", "2.5"),
        ("Price (Dollars per Thousand Cubic Feet)", "henry-hub-spot", None),
        ("Price (EUR/MWh)", "henry-hub-spot", None),
        ("Price ($/t)", "brent-dated", None),
        ("Price (EUR)", "brent-dated", None),
        ("Price (cents)", "brent-dated", None),
    ],
)
def test_a_headings_unit_is_converted_or_refused(load, heading, series, value):
    if value is None:
        with pytest.raises(CommandError):
            load(f"date,{heading}", "2017-01-12,2.5", series=series)
    else:
        load(f"date,{heading}", "2017-01-12,2.5", series=series)
    assert stored("value") == ([Decimal(value)] if value else [])


@pytest.mark.parametrize(
    "row",
    [
        "ttf,2017-01-13,2017-03,2O.5",
        "ttf,2017-02-30,2017-03,20.5",
        "ttf,2017-01-13,,20.5",
        "ttf,2017-01-12,2017-03,20.5",
        "tff,2017-01-13,2017-03,20.5",
        "fx-eurusd,2017-01-13,spot,0",
    ],
)
def test_one_bad_row_is_named_and_stores_none(run, file_of, row):
    with pytest.raises(CommandError, match="Row 3"):
        run("import_prices", file_of("series,date,period,value", "ttf,2017-01-12,2017-03,20", row))
    assert stored("value") == []


def test_dates_that_read_two_ways_need_their_order(load):
    with pytest.raises(CommandError, match="--date-order"):
        load(HEAD, "01/02/2017,55")
    load(HEAD, "01/02/2017,55", options=["--date-order", "mdy"])
    assert stored("date") == [date(2017, 1, 2)]


def test_the_sequence_has_no_gap_after_refusals_and_dry_runs(load):
    load(HEAD, *(f"2016-{month:02}-{day},55" for month in range(1, 13) for day in range(10, 20)))
    load(HEAD, "2017-01-12,55", options=["--dry-run"])
    with pytest.raises(CommandError):
        load(HEAD, "2017-01-12,55", "2017-01-13,x")
    load(HEAD, "2016-01-10,56", "2017-01-12,55")
    assert stored("sequence") == list(range(1, 123))


def test_an_import_gives_a_series_its_past_but_cannot_touch_what_was_published(desk):
    only_east_asia(desk)
    desk.record("deal", "9.5")
    desk.publish()
    for row in (f"{JAPAN},2017-01-16,2017-02-H2,9.6", f"{JAPAN},2017-01-17,2017-02-H2,9.6"):
        with pytest.raises(Refusal, match="the desk has published"):
            desk.import_prices(f"{JAPAN},2017-01-13,2017-02-H2,9.4", row)
    summary = desk.import_prices(
        f"{JAPAN},2017-01-13,2017-02-H2,9.4", f"{JAPAN},2017-01-16,2017-02-H2,9.5"
    )
    assert (summary.added, summary.changed, summary.skipped.total()) == (1, 0, 1)
    prices = Price.objects.filter(series=JAPAN, period="2017-02-H2").order_by("date")
    assert [(str(price.value), price.origin) for price in prices] == [
        ("9.4", "imported"),
        ("9.500", "published"),
    ]
