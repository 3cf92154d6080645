"""Writes workbooks in which a date is a date, a price keeps its places, and text stays text."""

from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime
from decimal import Decimal
from io import BytesIO
from typing import Any

import xlsxwriter

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# Excel's own limits.
MOST_ROWS = 1_048_576
MOST_DIGITS = 15
MOST_LETTERS = 32_767
FIRST_YEAR = 1901  # it miscounts 1900, and knows nothing earlier

STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "title": {"bold": True, "font_size": 14},
    "strong": {"bold": True},
    "quiet": {"font_color": "#5B6470"},
    "left": {"align": "left"},
    "right": {"align": "right"},
    "prose": {"text_wrap": True, "valign": "top"},
    "heading": {"bold": True, "bottom": 1, "bg_color": "#EEF1F5"},
    "heading-right": {"bold": True, "bottom": 1, "bg_color": "#EEF1F5", "align": "right"},
}


class Book:
    def __init__(self, *, title: str, on: date, long: bool = False) -> None:
        """A `long` book keeps its rows on disk until it is finished."""
        self._buffer = BytesIO()
        options = {"constant_memory" if long else "in_memory": True}
        self.workbook = xlsxwriter.Workbook(self._buffer, options)
        created = datetime(on.year, on.month, on.day, tzinfo=UTC)  # not the clock's: same bytes
        self.workbook.set_properties({"title": " ".join(title.split()), "created": created})
        self._formats: dict[tuple[str, str], Any] = {}

    def format(self, style: str, digits: str = "General") -> Any:
        if (style, digits) not in self._formats:
            properties = STYLES[style] | {"num_format": digits}
            self._formats[style, digits] = self.workbook.add_format(properties)
        return self._formats[style, digits]

    def add_list(self, name: str, widths: dict[str, int], rows: Iterable[Sequence[object]]) -> None:
        """A flat sheet for sorting and filtering, with a column for each of `widths`."""
        sheet = Sheet(self, name, list(widths.values()))
        sheet.add(list(widths), "heading")
        for row in rows:
            sheet.add(row)
        sheet.cells.freeze_panes(1, 0)
        sheet.cells.autofilter(0, 0, sheet.row - 1, len(widths) - 1)

    def finish(self) -> bytes:
        self.workbook.close()
        return self._buffer.getvalue()


class Sheet:
    """Filled from the top, a row at a time."""

    def __init__(self, book: Book, name: str, widths: Sequence[int]) -> None:
        self.book, self.row = book, 0
        self.cells = book.workbook.add_worksheet(name)
        for column, width in enumerate(widths):
            self.cells.set_column(column, column, width)

    def add(self, values: Sequence[object] = (), style: str = "") -> None:
        for column, value in enumerate(values):
            self.put(column, value, style)
        self.row += 1

    def put(self, column: int, value: object, style: str = "") -> None:
        if self.row >= MOST_ROWS:
            raise OverflowError("The sheet is full.")  # XlsxWriter would drop the row in silence
        match value:
            case None | "":
                pass
            case Decimal() if len(value.as_tuple().digits) <= MOST_DIGITS:
                shown = self.book.format(style, places_of(value))
                self.cells.write_number(self.row, column, value, shown)
            case int():
                self.cells.write_number(self.row, column, value, self.book.format(style))
            case datetime():
                moment = value.astimezone(UTC).replace(tzinfo=None)
                shown = self.book.format(style, "yyyy-mm-dd hh:mm:ss")
                self.cells.write_datetime(self.row, column, moment, shown)
            case date() if value.year >= FIRST_YEAR:
                shown = self.book.format(style, "yyyy-mm-dd")
                self.cells.write_datetime(self.row, column, value, shown)
            case _:
                text = format(value, "f") if isinstance(value, Decimal) else str(value)
                self._put_text(column, text, self.book.format(style))

    def _put_text(self, column: int, text: str, shown: Any) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own markup. In pieces, it is escaped.
            self.cells.write_rich_string(self.row, column, text[0], text[1], text[2:], shown)
        else:
            self.cells.write_string(self.row, column, text, shown)


def places_of(number: Decimal) -> str:
    """The number format that shows all of its decimal places."""
    places = -int(number.as_tuple().exponent)
    return f"0.{'0' * places}" if places > 0 else "0"
