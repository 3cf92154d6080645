"""Workbooks, archives, encodings and limits."""

import gzip
from datetime import date

import pytest

from tabular import limits
from tabular.prices import read_prices
from tests.shared import shared_file
from tests.tabular.writing import prices, refusal, workbook, zipped

HEAD = ["Date", "Price"]
FIRST, SECOND = [date(2016, 1, 4), 1.894], [date(2017, 1, 4), 0.1 + 0.2]
EXPECTED = [("2016-01-04", "1.894"), ("2017-01-04", "0.3")]
CSV = "Date,Price\n2016-01-04,1.894\n2017-01-04,0.3\n"


def test_a_workbook_gives_short_digits_and_the_rows_that_the_user_sees():
    book = workbook({"Notes": [["Read me"]], "Prices": [HEAD, FIRST, [], SECOND]}, top=2, left=1)
    assert prices(book) == EXPECTED
    assert [row.line for row in read_prices(book).rows] == [4, 6]


def test_a_stored_number_ignores_the_decimal_mark_of_text():
    book = workbook({"A": [HEAD, FIRST, ["2017-01-04", "1.894"], ["2017-01-05", "2,5"]]})
    assert [value for _, value in prices(book)] == ["1.894", "1894", "2.5"]


def test_an_error_cell_is_not_a_blank():
    book = workbook({"A": [HEAD, [FIRST[0], "#N/A"], [SECOND[0], "#REF!"]]})
    assert refusal(book) == "Sheet 'A', row 3, column 'Price': '#REF!' is not a number."


def test_sheets_join_only_when_they_are_parts_of_one_table():
    assert prices(workbook({"2017": [HEAD, SECOND], "2016": [HEAD, FIRST]})) == EXPECTED
    markets = workbook({"Brent": [HEAD, FIRST], "WTI": [HEAD, SECOND]})
    assert "'Brent', 'WTI'" in refusal(markets)
    assert "no sheet 'Dubai'" in refusal(markets, sheet="Dubai")
    assert prices(markets, series="wti") == EXPECTED[1:]
    clash = workbook({"Sheet1": [HEAD, FIRST], "Sheet2": [HEAD, [FIRST[0], 2]]})
    assert "--sheet" in refusal(clash)


def test_a_csv_opened_into_one_column_of_a_workbook():
    assert prices(workbook({"A": [[line] for line in CSV.splitlines()]})) == EXPECTED


def test_ods():
    rows = "".join(
        f'<table:table-row><table:table-cell office:value-type="date" office:date-value="{day}"/>'
        f'<table:table-cell office:value-type="float" office:value="{value}"/></table:table-row>'
        for day, value in EXPECTED
    )
    files = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest:manifest/>",
        "content.xml": '<office:document-content><table:table table:name="A">'
        f"{rows}</table:table></office:document-content>",
    }
    assert prices(zipped(files)) == EXPECTED


def test_archives():
    assert prices(gzip.compress(CSV.encode())) == EXPECTED
    assert prices(zipped({"a.dat": CSV, "README.txt": "Hi", "__MACOSX/._a": "\0"})) == EXPECTED
    assert prices(zipped({"a.xlsx": workbook({"A": [HEAD, FIRST, SECOND]})})) == EXPECTED
    two = zipped({"brent.csv": CSV, "wti.csv": "Date,Price\n2016-01-04,7\n"})
    assert "'brent.csv', 'wti.csv'" in refusal(two)
    assert prices(two, sheet="wti") == [("2016-01-04", "7")]


def test_what_swells_is_refused():
    blank = b"\n" * (12 * limits.MB)
    inner = zipped({"xl/workbook.xml": blank})
    for data in (zipped({"a.csv": blank}), inner, zipped({"a": inner}), gzip.compress(blank)):
        assert "swells" in refusal(data)
    assert "another zip" in refusal(zipped({"a.zip": zipped({"a.csv": CSV})}))


def test_two_far_corners_do_not_fill_memory():
    rows = [["Date"], *[[]] * 1_000_000, [None] * 16_000 + [1]]
    assert "too large" in refusal(workbook({"A": rows}))


def test_damaged_files_are_refused():
    old = shared_file("data/eia-henry-hub-daily.xls").read_bytes()
    for data in (old[: len(old) // 2], workbook({"A": [HEAD]})[:-40], zipped({"a": CSV})[:50]):
        assert "damaged" in refusal(data)
    assert "Row 2" in refusal(CSV.replace("1.8", "1\0.8"))
    assert "NUL" in refusal(workbook({"A": [HEAD, ["a\0b", 1]]}))
    assert "mixed encodings" in refusal("Date,Préis\n".encode() + b"2016-01-04,\x801\n")


@pytest.mark.parametrize(("limit", "most"), [("FILE_BYTES", 20), ("ROWS", 2), ("CELLS", 5)])
def test_limits(monkeypatch, limit, most):
    monkeypatch.setattr(limits, limit, most)
    assert "Split it" in refusal(CSV)
