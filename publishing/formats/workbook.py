"""An issue as a workbook: every price on one flat sheet, then the issue as it reads."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from itertools import accumulate

from publishing.document import Block, Cell, Document, Table
from publishing.formats import feed
from publishing.formats.contents import Contents
from publishing.formats.sheets import MOST_LETTERS, Book, Sheet

WIDTHS = {"series": 34, "delivery_start": 16, "delivery_end": 15, "period": 13, "label": 40}
TABLE_WIDTHS = (34, *[15] * 24)
FIGURE = re.compile(r"[-+−]?(0|[1-9][0-9]{0,2}(,[0-9]{3})+|[1-9][0-9]*)(\.[0-9]+)?")
DAY = re.compile(r"[0-9]{1,2} [A-Z][a-z]{2} [0-9]{2}")
LONGEST_NAME = 31


def render_xlsx(contents: Contents) -> bytes:
    document = contents.document
    book = Book(title=f"{document.title}, {document.date}", on=contents.date)
    columns, rows = feed.table(contents)
    book.add_list("Prices", {name: WIDTHS.get(name, 11) for name in columns}, rows)
    if document.stories or document.revised or document.notices or document.legend:
        _add_words(book, document)
    pages = [("Front page", document.front), *((s.title, s.blocks) for s in document.sections)]
    for title, blocks in pages:
        _add_tables(book, title, blocks, document)
    return book.finish()


def _add_words(book: Book, document: Document) -> None:
    sheet = _opened(book, "Commentary", [110], document)
    for story in document.stories:
        _add_prose(sheet, story.headline, story.paragraphs)
    _add_prose(sheet, "Notices", [*document.revised, *document.notices])
    _add_prose(sheet, "Key", [f"{mark}  {meaning}" for mark, meaning in document.legend])


def _add_prose(sheet: Sheet, heading: str, paragraphs: Sequence[str]) -> None:
    if not paragraphs:
        return
    sheet.add([heading], "strong")
    for text in paragraphs:
        for start in range(0, len(text), MOST_LETTERS):
            sheet.add([text[start : start + MOST_LETTERS]], "prose")
    sheet.add()


def _add_tables(book: Book, title: str, blocks: Iterable[Block], document: Document) -> None:
    if tables := [block for block in blocks if isinstance(block, Table)]:
        sheet = _opened(book, title, TABLE_WIDTHS, document)
        for table in tables:
            _add_table(sheet, table)


def _opened(book: Book, title: str, widths: Sequence[int], document: Document) -> Sheet:
    sheet = Sheet(book, _sheet_name(title, book), widths)
    sheet.cells.hide_gridlines(2)
    sheet.add([f"{document.title}, {document.date}"], "title")
    sheet.add([" · ".join(filter(None, (document.desk, document.label)))], "quiet")
    sheet.add()
    return sheet


def _sheet_name(title: str, book: Book) -> str:
    """Excel forbids some signs, long names, repeats, and “History”."""
    taken = {"history", *(name.lower() for name in book.workbook.sheetnames)}
    words = " ".join(re.sub(r"[^\w,.&()-]", " ", title).split()) or "Tables"
    name, number = words[:LONGEST_NAME], 1
    while name.lower() in taken:
        number += 1
        name = f"{words[: LONGEST_NAME - 4]} {number}"
    return name


def _add_table(sheet: Sheet, table: Table) -> None:
    sheet.add([f"{table.title} ({table.unit})" if table.unit else table.title], "strong")
    if table.rows:
        _add_grid(sheet, table)
    else:
        sheet.add([table.empty], "quiet")
    if table.note:
        sheet.add([table.note], "quiet")
    sheet.add()


def _add_grid(sheet: Sheet, table: Table) -> None:
    # An aside takes a column of its own, so that the figure beside it stays a number.
    spans = [1 + any(cell.aside for cell in cells) for cells in zip(*table.rows, strict=True)]
    places = [0, *accumulate(spans)]
    if table.groups:
        firsts = accumulate((group.span for group in table.groups), initial=0)
        for group, first in zip(table.groups, firsts, strict=False):
            sheet.put(places[first], group.heading, "strong")
        sheet.add()
    for place, column in zip(places, table.columns, strict=False):
        sheet.put(place, column.heading, "heading-right" if column.numeric else "heading")
    sheet.add()
    for row in table.rows:
        for place, column, cell in zip(places, table.columns, row, strict=False):
            _put_cell(sheet, place, cell, column.numeric)
        sheet.add()


def _put_cell(sheet: Sheet, place: int, cell: Cell, numeric: bool) -> None:
    if numeric and FIGURE.fullmatch(cell.text):
        sheet.put(place, Decimal(cell.text.replace("−", "-").replace(",", "")))
    else:
        sheet.put(place, _day_in(cell.text) or cell.text, "right" if numeric else "left")
    sheet.put(place + 1, cell.aside, "quiet")


def _day_in(text: str) -> date | None:
    with suppress(ValueError):
        if DAY.fullmatch(text):
            return datetime.strptime(f"{text} Z", "%d %b %y %z").date()
    return None
