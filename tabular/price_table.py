"""Finds the table in a sheet of prices, among titles, unit rows and footers."""

import re
from dataclasses import dataclass

from tabular import limits
from tabular.dates import looks_like_date
from tabular.errors import TableError
from tabular.headings import key, stated_unit, units_in_titles
from tabular.months import read_month
from tabular.numbers import looks_like_number
from tabular.price_headings import date_columns, positions
from tabular.sheet import Row, Sheet, cell_at, filled, place
from tabular.table import NOTE, SUMMARY, Table

_MOST_UNIT_ROWS = 3
# Other footnotes may mention a unit that is not the table's: "Converted from EUR/MWh".
_UNIT_NOTE = re.compile(
    r"\W*(?:notes?\W+)?(?:unit|(?:all )?(?:prices?|values|figures)"
    r"(?: are)?(?: quoted| shown| given| expressed)? in )",
    re.I,
)

# The heading row (-1 for none), and the columns that could be the date.
Found = tuple[int, list[int]]


@dataclass
class PriceTable(Table):
    date: int = 0
    # The EIA puts a row of its series codes above the headings.
    codes: Row = ()


def find_price_table(sheet: Sheet) -> PriceTable | None:
    if key(sheet.name.rpartition("/")[2]) == "contents":
        return None
    head = [row[: limits.COLUMNS + 1] for row in sheet.rows[: limits.HEAD_ROWS]]
    found = _by_heading(head) or _by_content(head) or _by_heading_alone(head)
    if found is None:
        return None
    header, dates = found
    if header >= 0:
        dates = date_columns(head[header]) or dates
    if len(dates) > 1:
        raise TableError(
            f"{place(sheet.name, sheet.lines[max(header, 0)])}: several columns could be the date. "
            "Head only the right one 'date', and a column of delivery periods 'period'."
        )
    [date] = dates
    start = header + 1
    while start < len(head) and _is_unit_row(head[start], date) and header >= 0:
        start += 1
    if header < 0:
        start = next(at for at, row in enumerate(head) if _may_be_data(row, date))
    headings = head[header] if header >= 0 else ("",) * len(head[start])
    table = PriceTable(sheet, headings, date=date)
    above = [row for at, row in enumerate(head[:start]) if at != header]
    table.codes = next((row for row in above if key(row[0]) == "sourcekey"), ())
    table.take_rows(start, lambda row: _is_note(row, date))
    below = [row for row in sheet.rows[start:][-5:] if _UNIT_NOTE.match(row[0])]
    table.units = units_in_titles(above + below, len(headings))
    return table


def _by_heading(head: list[Row]) -> Found | None:
    """The first row with a date heading that has dates under it."""
    for at, row in enumerate(head):
        if len(filled(row)) < 2:
            continue
        for date in date_columns(row) or positions(row, "maybe date"):
            for below in head[at + 1 : at + 2 + _MOST_UNIT_ROWS]:
                if looks_like_date(cell_at(below, date)):
                    # Beside a column of days, "month" or "period" is the delivery period.
                    days = [n for n in _written_dates(below[:date]) if not read_month(below[n])]
                    return at, days if days and read_month(below[date]) else [date]
                if date_columns(below):
                    break
    return None


def _by_content(head: list[Row]) -> Found | None:
    """The first row with a date and a number, and the headings above it."""
    for at, row in enumerate(head):
        dates = _written_dates(row) or ([0] if looks_like_date(row[0]) else [])
        if dates and any(looks_like_number(c) for n, c in enumerate(row) if n != dates[0]):
            days = [n for n in dates if not read_month(row[n])] or dates
            return _header_above(head, at, days[0]), days
    return None


def _written_dates(row: Row) -> list[int]:
    return [
        n for n, cell in enumerate(row) if looks_like_date(cell) and not looks_like_number(cell)
    ]


def _header_above(head: list[Row], first: int, date: int) -> int:
    while first and _may_be_data(head[first - 1], date):
        first -= 1
    for at in reversed(range(max(0, first - _MOST_UNIT_ROWS), first)):
        row = head[at]
        only_units = all(stated_unit(cell) == cell for cell in filled(row))
        if any(row[1:]) and len(row) >= len(filled(head[first])) and not (only_units and at):
            return at
    return -1


def _by_heading_alone(head: list[Row]) -> Found | None:
    """Headings with no good date under them, so that each row gets its own refusal."""
    for at, row in enumerate(head):
        dates = date_columns(row) or positions(row, "maybe date")[:1]
        if dates and len(filled(row)) > 1 and not _written_dates(row):
            return at, dates
    return None


def _may_be_data(row: Row, date: int) -> bool:
    cell = cell_at(row, date)
    if looks_like_date(cell):
        return True
    return not cell.endswith(":") and any(map(looks_like_number, row[1:]))


def _is_unit_row(row: Row, date: int) -> bool:
    return not re.search("[0-9]", cell_at(row, date)) and not any(map(looks_like_number, row))


def _is_note(row: Row, date: int) -> bool:
    """A remark or a total. A row with a number and a spoilt date is data, and is refused."""
    cell = cell_at(row, date)
    if cell[:1].isdigit():
        return cell.endswith(("rows", "records"))
    if looks_like_date(cell):
        return False
    label = filled(row)[0]
    if SUMMARY.fullmatch(label) or (NOTE.match(label) and not re.match("#[A-Z#]", label)):
        return True
    return not any(looks_like_number(c) or re.match("[-+]?[0-9]", c) for c in row)
