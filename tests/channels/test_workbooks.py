import io
import zipfile
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest

from catalogue.selectors import catalogue_on
from market_data.services.store import NewPrice
from publishing.document import Cell, Column, Document, Section, Story, Table
from publishing.formats import FORMATS, sheets
from publishing.formats.contents import Contents
from tests.api import api_client
from tests.desk import JAPAN, MONDAY

TEXTS = ("=cmd()", "{=1+1}", "<r><t>x</t></r>", "<r>&</r>", "https://example.org", "007", "a\nb")


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


@pytest.fixture
def contents(db):
    columns = (Column("Name", numeric=False), Column("Price"), Column("Change"), Column("On"))
    row = (Cell("2017"), Cell("9.550", aside="13 Jan"), Cell("-0.25"), Cell("3 Feb 17"))
    table = Table(title="Japan", columns=columns, rows=(row,))
    document = Document(
        title="Daily",
        description="",
        date="16 January 2017",
        desk="A desk",
        label="Invented",
        stories=(Story("Words", TEXTS),),
        sections=tuple(Section(title, (table,)) for title in ("A/B: [x]", "a b x", "History")),
    )
    prices = [
        NewPrice(JAPAN, MONDAY, "2017-02-H2", 1, Decimal("9.550"), key="T"),
        NewPrice(JAPAN, MONDAY, "2017-03-H1", 1, None),
        NewPrice(JAPAN, MONDAY, "2017-03-H2", 1, Decimal("1234567890.1234567")),
    ]
    return Contents("lng-daily", MONDAY, catalogue_on(MONDAY), document, prices)


def test_an_issues_workbook_has_real_dates_and_numbers(contents):
    book = opened(FORMATS["xlsx"].render(contents))
    assert book.sheetnames == ["Prices", "Commentary", "A B x", "a b x 2", "History 2"]
    _, priced, missing, too_long = book["Prices"].values
    assert priced == (
        *(JAPAN, datetime(2017, 1, 16), "2017-02-H2", datetime(2017, 2, 16), datetime(2017, 2, 28)),
        *(9.55, None, None, "$/MMBtu", "T", 1, "N", "Invented"),
    )
    assert book["Prices"]["F2"].number_format == "0.000"
    assert (missing[5], too_long[5]) == (None, "1234567890.1234567")
    assert ("2017", 9.55, "13 Jan", -0.25, datetime(2017, 2, 3)) in list(book["A B x"].values)
    assert all("Invented" in sheet["A2"].value for sheet in book.worksheets[1:])


def test_text_stays_text(contents):
    content = FORMATS["xlsx"].render(contents)
    cells = opened(content)["Commentary"]["A"][4:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in TEXTS]
    assert b"<hyperlink" not in zipfile.ZipFile(io.BytesIO(content)).read(
        "xl/worksheets/sheet2.xml"
    )


@pytest.mark.parametrize("name", ["xlsx", "json"])
def test_the_same_contents_give_the_same_bytes(contents, time_machine, name):
    first = FORMATS[name].render(contents)
    time_machine.move_to("2031-05-06 07:08 +0000")
    assert FORMATS[name].render(contents) == first


def test_a_history_holds_what_the_reader_may_see_or_is_refused(
    desk, subscriber, signed_in, monkeypatch
):
    desk.import_prices(*(f"{JAPAN},2016-06-0{day},2016-07-H1,5.{day}00" for day in (1, 2, 3)))
    user = subscriber(start_date=date(2016, 6, 2))
    routes = {f"/history.xlsx?series={JAPAN}": signed_in(user)}
    routes["/api/v1/prices/?format=xlsx"] = api_client(user)
    monkeypatch.setattr(sheets, "MOST_ROWS", 3)
    for url, client in routes.items():
        _, *rows = opened(client.get(url).content).active.values
        assert [(row[1].day, row[3]) for row in rows] == [(2, 5.2), (3, 5.3)]
    assert signed_in(user).get("/history.xlsx?series=brent-dated").status_code == 404
    monkeypatch.setattr(sheets, "MOST_ROWS", 2)
    for url, client in routes.items():
        assert "fewer series or dates" in (refused := client.get(url)).text
        assert refused.status_code == 400
