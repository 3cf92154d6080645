from datetime import date, datetime
from decimal import Decimal

import pytest

from tabular.errors import TableError
from tabular.records import Column, read_records
from tests.tabular.writing import as_bytes, workbook

COLUMNS = [
    Column("kind", "text", required=True),
    Column("source", "text", aliases=("reported by",), required=True),
    Column("buyer", "text"),
    Column("period", "period"),
    Column("delivery_start", "date"),
    Column("price", "decimal"),
    Column("unit", "text"),
    Column("volume", "decimal"),
    Column("built", "integer"),
    Column("firm", "yes-no"),
    Column("time", "datetime"),
    Column("flags", "text"),
]
COMPANIES = [Column("name", "text", required=True), Column("staff", "integer")]


def values(data, columns=COLUMNS, **options):
    return [record.values for record in read_records(as_bytes(data), columns, **options)]


def test_rows_are_typed_and_numbered_and_blanks_left_out():
    text = (
        "Monday's sheet\n\nKIND;Reported By;Delivery start;Price;Volume;Firm;Time\n"
        "bid;NA;03/02/2017;9,50;145.000;no;16/01/2017 10:05\n\noffer;Bravo;;;;n/a;\n"
        "Total;;;9,50\nSource: the desk\n"
    )
    first, second = read_records(text.encode(), COLUMNS)
    assert (first.number, first.line, second.number, second.line) == (1, 4, 2, 6)
    assert first.values == {
        "kind": "bid",
        "source": "NA",
        "delivery_start": date(2017, 2, 3),
        "price": Decimal("9.50"),
        "volume": 145_000,
        "firm": False,
        "time": datetime(2017, 1, 16, 10, 5),
    }
    assert second.values == {"kind": "offer", "source": "Bravo"}


def test_a_workbook():
    close = datetime(2017, 1, 16, 16, 30)
    rows = [["kind", "source", "period", "firm", "time"], ["bid", 7, date(2017, 3, 1), True, close]]
    assert values(workbook({"A": rows})) == [
        {"kind": "bid", "source": "7", "period": "2017-03", "firm": True, "time": close}
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("kind,source,flgas\nbid,A,affiliate\n", "Unknown column 'flgas'"),
        ("kind,source,\nbid,A,affiliate\n", "Unknown column '3'"),
        ("kind,source,volume (t)\nbid,A,5\n", "Unknown column 'volume"),
        ("kind,price\nbid,1\n", "required column 'source'"),
        ("kind,source,reported by\nbid,A,B\n", "repeats"),
        ("kind,source\nbid,\n", "Row 2, column 'source'"),
        ("kind,source\nbid,A\nbid Japan 9.50\n", "Row 3"),
        ("kind,source,built\nbid,A,2010.5\n", "whole number"),
        ("kind,source,firm\nbid,A,maybe\n", "neither yes nor no"),
        ("kind,source,price,flags\nbid,A,9.5,\nbid,A,9", "cut off"),
        ("bid,A\n", "No row of headings"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(TableError, match=cause):
        values(text)


def test_what_may_be_ignored():
    expected = [{"kind": "bid", "source": "A"}]
    assert values("kind,source,x\nbid,A,1\n", ignore_unknown=True) == expected
    assert values(",kind,source,x\n0,bid,A,\n") == expected
    assert values("kind,source,buyer,price\nbid,A,NA,NA\n") == expected
    assert values("kind,source,buyer\nbid,A\n") == expected
    assert values("kind,source\n") == []


@pytest.mark.parametrize(
    "head",
    [
        "kind,source,Price (EUR/MWh)",
        "kind,source,price\n,,EUR/MWh",
        "Prices in EUR/MWh\nkind,source,price",
    ],
)
def test_a_unit_above_the_prices_reaches_each_row(head):
    assert values(head + "\nbid,A,30\n")[0]["unit"] == "EUR/MWh"


@pytest.mark.parametrize("end", ["price\nbid,A,€30", "price (€)\nbid,A,30", "price\n,,€\nbid,A,30"])
def test_a_currency_is_reported(end):
    [record] = read_records(f"kind,source,{end}\n".encode(), COLUMNS)
    assert (record.values["price"], record.currencies) == (30, {"price": "EUR"})


def test_odd_names_are_companies():
    names = ["Total", "NA", "None", "#1 Shipping", "Alpha, Inc."]
    assert values("\n".join(["name", *names]), COMPANIES) == [{"name": name} for name in names]
    assert values("name,staff\nTotal,5\n", COMPANIES) == [{"name": "Total", "staff": 5}]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Société Énergie’s", "cp1252"),
        ("Société", "utf-16-be"),
        ("東京ガス株式会社、エネルギーの会社", "cp932"),
        ("Северная газовая компания", "cp1251"),
    ],
)
def test_encodings(name, encoding):
    assert values(f"name,staff\n{name},5\n".encode(encoding), COMPANIES)[0]["name"] == name


def test_a_date_and_a_time_may_have_a_column_each():
    columns = [Column("price", "decimal"), Column("time", "datetime", required=True)]
    [record] = read_records(b"Date,Price,Time\n22/12/2026,12.30,4:05 pm\n", columns)
    assert str(record.values["time"]) == "2026-12-22 16:05:00"
    with pytest.raises(TableError, match="Row 2"):
        read_records(b"Date,Price,Time\n22/12/2026,12.30,\n", columns)
