"""Agencies' downloads, as they stand."""

import csv
from decimal import Decimal

import pytest

from tabular.prices import read_prices
from tabular.records import Column, read_records
from tests.shared import shared_file
from tests.tabular.writing import prices, refusal


def data(name):
    return shared_file(f"data/{name}").read_bytes()


def plain_rows(name):
    return list(csv.reader(data(name).decode().splitlines()))[1:]


@pytest.mark.parametrize(
    ("name", "count", "day", "value"),
    [
        ("eia-brent-daily.csv", 9958, "1987-05-20", "18.63"),
        ("eia-wti-daily.csv", 10226, "2020-04-20", "-36.98"),
        ("eia-henry-hub-daily.csv", 7436, "2021-02-17", "23.86"),
        ("eia-henry-hub-daily.xls", 7436, "2021-02-17", "23.86"),
        ("eia-brent-monthly.csv", 471, "2026-07-15", "83.76"),
        ("eia-wti-monthly.csv", 487, "1986-01-15", "22.93"),
        ("eia-henry-hub-monthly.csv", 355, "1997-02-01", "2.15"),
        ("eia-gulf-jet-daily.xls", 8236, "2023-01-06", "3.191"),
        ("fred-brent-daily.csv", 2075, "2015-01-02", "55.38"),
    ],
)
def test_counts_and_spot_values(name, count, day, value):
    rows = prices(data(name))
    assert len(rows) == count
    assert (day, value) in rows
    assert rows == sorted(rows)


def test_the_workbook_agrees_with_the_csv_and_states_its_unit():
    book = read_prices(data("eia-henry-hub-daily.xls"))
    expected = [(day, Decimal(v)) for day, v in plain_rows("eia-henry-hub-daily.csv") if v]
    assert [(str(row.date), row.value) for row in book.rows] == expected
    assert (book.rows[0].line, book.rows[0].unit) == (4, "Dollars per Million Btu")
    assert book.skipped == {"no price": 1}


def test_missing_prices_are_counted_and_months_are_known():
    assert read_prices(data("fred-brent-daily.csv")).skipped == {"no price": 52}
    assert read_prices(data("eia-henry-hub-monthly.csv")).monthly
    assert not read_prices(data("eia-brent-monthly.csv")).monthly


@pytest.mark.parametrize("commodity", ["brent", "wti", "henry-hub", "heating-oil"])
def test_futures(commodity):
    name = f"{commodity}-futures-2016.csv"
    rows = read_prices(data(name)).rows
    assert [[str(r.date), r.period, str(r.value)] for r in rows] == sorted(plain_rows(name))


def test_a_workbook_with_two_tables_needs_a_choice():
    book = data("eia-gas-futures-daily.xls")
    assert "'Data 1', 'Data 2'. Choose with --sheet" in refusal(book)
    assert "Contract 4" in refusal(book, sheet="data 2")
    assert prices(book, sheet="Data 1")[-1] == ("2025-02-24", "3.86")
    assert prices(book, column="contract 4")[0] == ("1993-12-20", "1.894")
    assert prices(book, column="RNGC1")[-1] == ("2024-04-05", "1.785")


def test_acer():
    name = "acer-lng-assessments.csv"
    assert "--column" in refusal(data(name))
    rows = read_prices(data(name), column="LNG benchmark").rows
    assert len(rows) == sum(1 for row in plain_rows(name) if row[4])
    assert (str(rows[-1].value), rows[-1].unit) == ("-2.144", "EUR/MWh")
    assert prices(data(name), column="north-west")[0] == ("2023-01-19", "56.770")


@pytest.mark.parametrize(
    ("name", "count", "last"),
    [
        # 1.1061 / 0.84218 and 1.1061 / 1.6322; 1.1794 / 0.8679 and 1.1794 / 1.688
        ("ecb-fx-history.zip", 3 * 6574, ("1.1061", "1.313377", "0.677674")),
        ("ecb-fx-one-day.csv", 3, ("1.1794", "1.358912", "0.698697")),
    ],
)
def test_ecb(name, count, last):
    rows = read_prices(data(name)).rows
    assert len(rows) == count
    assert {row.period for row in rows} == {"spot"}
    expected = dict(zip(("fx-eurusd", "fx-gbpusd", "fx-audusd"), last, strict=True))
    assert {row.series: str(row.value) for row in rows[-3:]} == expected


def test_an_ecb_column_is_a_cross_only_for_its_own_series():
    day = data("ecb-fx-one-day.csv")
    assert prices(day, column="GBP", series="fx-gbpusd") == [("2026-02-06", "1.358912")]
    assert prices(day, column="GBP", series="eurgbp") == [("2026-02-06", "0.86790")]


def test_the_fleet():
    columns = [
        Column("imo", "integer", required=True),
        Column("name", "text"),
        Column("built", "integer", aliases=("delivered",)),
    ]
    ships = read_records(data("igu-lng-fleet.csv"), columns, ignore_unknown=True)
    assert len(ships) == 701
    assert ships[0].values == {"imo": 9443401, "name": "Aamira", "built": 2010}
    assert sum("\n" in ship.values["name"] for ship in ships) == 81
