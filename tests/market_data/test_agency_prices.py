"""Agencies' own downloads, through the commands."""

import csv
from decimal import Decimal

import pytest
from django.core.management import CommandError

from market_data.models import Price
from tests.shared import shared_file


@pytest.fixture
def load(run):
    return lambda name, *options: run("import_prices", shared_file(f"data/{name}"), *options)


@pytest.fixture
def on(run):
    def values(code, day):
        rows = run("prices", code, "--from", day, "--to", day)
        return {row["period"]: Decimal(row["value"]) for row in rows}

    return values


def rows_of(name):
    with shared_file(f"data/{name}").open(newline="") as file:
        return list(csv.reader(file))[1:]


@pytest.mark.parametrize(
    ("name", "code", "days", "agreeing", "months"),
    [
        ("brent", "brent-dated", 9958, 465, 471),
        ("wti", "wti-spot", 10226, 463, 487),
        ("henry-hub", "henry-hub-spot", 7436, 343, 355),
    ],
)
def test_eia_days_and_monthly_means(run, load, name, code, days, agreeing, months):
    assert load(f"eia-{name}-daily.csv", "--series", code)["added"] == days
    means = {row["date"]: Decimal(row["value"]) for row in run("prices", code, "--average=month")}
    gaps = [
        abs(means[f"{month[:7]}-01"] - Decimal(value))
        for month, value in rows_of(f"eia-{name}-monthly.csv")
    ]
    assert (sum(gap <= Decimal("0.005") for gap in gaps), len(gaps)) == (agreeing, months)


def test_a_negative_price_is_kept_and_monthly_means_cannot_replace_days(load, on):
    load("eia-wti-daily.csv", "--series", "wti-spot")
    assert on("wti-spot", "2020-04-20") == {None: Decimal("-36.98")}
    with pytest.raises(CommandError, match="one price a month"):
        load("eia-wti-monthly.csv", "--series", "wti-spot")


def test_the_eia_workbook_agrees_with_its_csv_and_a_blank_is_no_price(load, on):
    assert load("eia-henry-hub-daily.xls", "--series", "henry-hub-spot")["added"] == 7436
    again = load("eia-henry-hub-daily.csv", "--series", "henry-hub-spot")
    assert (again["added"], again["changed"]) == (0, 0)
    assert again["skipped_because"] == {"already stored": 7436, "no price": 1}
    assert on("henry-hub-spot", "2018-01-05") == {}


def test_the_eias_dollars_per_gallon_are_kept_converted_or_refused(load, on):
    load("eia-gulf-jet-daily.xls", "--series", "jet-gallon", "--create", "--unit", "$/gal")
    load("eia-gulf-jet-daily.xls", "--series", "jet-barrel", "--create", "--unit", "$/bbl")
    assert on("jet-gallon", "1990-04-02") == {None: Decimal("0.55")}
    assert on("jet-barrel", "1990-04-02") == {None: Decimal("23.10")}  # 42 gallons
    with pytest.raises(CommandError, match=r"in \$/gal, which cannot be converted"):
        load("eia-gulf-jet-daily.xls", "--series", "henry-hub-spot")


def test_the_eia_futures_workbook_needs_its_sheet_and_column(load, on):
    create = ("eia-gas-futures-daily.xls", "--series", "front", "--create", "--unit", "$/MMBtu")
    with pytest.raises(CommandError, match="--sheet"):
        load(*create)
    with pytest.raises(CommandError, match="--column"):
        load(*create, "--sheet", "Data 2")
    load(*create, "--sheet", "Data 2", "--column", "Contract 1")
    day, _, settlement = rows_of("henry-hub-futures-2016.csv")[0]
    assert on("front", day) == {None: Decimal(settlement)}


def test_the_ecbs_day_gives_the_euro_and_two_crosses(load, on):
    assert load("ecb-fx-one-day.csv")["added"] == 3
    rates = [on(f"fx-{pair}usd", "2026-02-06")["spot"] for pair in ("eur", "gbp", "aud")]
    # 1.1794 / 0.8679 = 1.3589123 and 1.1794 / 1.688 = 0.6986967
    assert rates == [Decimal("1.1794"), Decimal("1.358912"), Decimal("0.698697")]


def test_the_ecbs_zipped_history(load, on):
    assert sorted(load("ecb-fx-history.zip")["series"]) == ["fx-audusd", "fx-eurusd", "fx-gbpusd"]
    rates = [on(f"fx-{pair}usd", "1999-01-04")["spot"] for pair in ("eur", "gbp", "aud")]
    # 1.1789 / 0.7111 = 1.6578540 and 1.1789 / 1.91 = 0.6172251
    assert rates == [Decimal("1.1789"), Decimal("1.657854"), Decimal("0.617225")]


@pytest.mark.parametrize("name", ["brent", "wti", "henry-hub", "heating-oil"])
def test_futures_keep_every_digit(load, name):
    load(f"{name}-futures-2016.csv", "--series", f"{name}-futures")
    stored = Price.objects.values_list("date", "period", "value")
    written = rows_of(f"{name}-futures-2016.csv")
    assert sorted([*map(str, row)] for row in stored) == sorted(written)


def test_freds_dots_are_no_prices(load):
    result = load("fred-brent-daily.csv", "--series", "brent-dated")
    assert result["skipped_because"] == {"no price": 52}
    assert result["added"] == len(rows_of("fred-brent-daily.csv")) - 52


def test_acer_needs_a_column_and_its_euros_are_not_taken_for_dollars(load, on):
    create = ("acer-lng-assessments.csv", "--series", "acer", "--create", "--unit", "EUR/MWh")
    with pytest.raises(CommandError, match="--column"):
        load(*create)
    load(*create, "--column", "LNG BENCHMARK")
    assert on("acer", "2026-04-30") == {None: Decimal("-2.144")}
    with pytest.raises(CommandError, match="€/MWh"):
        load("acer-lng-assessments.csv", "--series", "henry-hub-spot", "--column", "EU PRICE")


@pytest.mark.parametrize(
    ("name", "code", "months"),
    [("brent", "jcc", 471), ("wti", "jcc", 487), ("henry-hub", "us-lng-import", 355)],
)
def test_a_monthly_series_is_dated_the_first(load, name, code, months):
    assert load(f"eia-{name}-monthly.csv", "--series", code)["added"] == months
    assert {price.date.day for price in Price.objects.all()} == {1}


@pytest.mark.parametrize("name", ["igu-lng-fleet", "singapore-holidays", "doe-lng-cargoes"])
def test_a_file_of_something_else_is_refused(load, name):
    with pytest.raises(CommandError):
        load(f"{name}.csv", "--series", "brent-dated")
    assert not Price.objects.exists()
