"""Finds the table in a sheet of prices, among titles, unit rows and footers."""

import re
from dataclasses import dataclass

from tabular import limits
from tabular.dates import looks_like_date
from tabular.errors import TableError
from tabular.headings import key, stated_unit
from tabular.numbers import looks_like_number
from tabular.price_headings import positions
from tabular.sheet import Row, Sheet, cell_at, filled, place
from tabular.table import NOTE, SUMMARY, Table

_MOST_UNIT_ROWS = 3


@dataclass
class PriceTable(Table):
    date: int = 0


def find_price_table(sheet: Sheet) -> PriceTable | None:
    head = [row[: limits.COLUMNS + 1] for row in sheet.rows[: limits.HEAD_ROWS]]
    found = _by_heading(head) or _by_content(sheet, head) or _by_heading_alone(head)
    if found is None or key(sheet.name) == "contents":
        return None
    header, date = found
    start = header + 1
    while start < len(head) and _is_unit_row(head[start], date) and header >= 0:
        start += 1
    if header < 0:
        start = next(at for at, row in enumerate(head) if _may_be_data(row, date))
    headings = head[header] if header >= 0 else ("",) * len(head[start])
    table = PriceTable(sheet, headings, date=date)
    above = [row for at, row in enumerate(head[:start]) if at != header]
    table.take_rows(start, lambda row: _is_note(row, date))
    below = [row for row in sheet.rows[start:][-5:] if key(row[0]).startswith("unit")]
    table.units = _units(above + below, len(headings))
    return table


def _by_heading(head: list[Row]) -> tuple[int, int] | None:
    """The first row with a date heading that has dates under it."""
    for at, row in enumerate(head):
        for date in positions(row, "date") if len(filled(row)) > 1 else ():
            for below in head[at + 1 : at + 2 + _MOST_UNIT_ROWS]:
                if looks_like_date(cell_at(below, date)):
                    return at, date
                if key(cell_at(below, date)) == "date":
                    break
    return None


def _by_content(sheet: Sheet, head: list[Row]) -> tuple[int, int] | None:
    """The first row with a date and a number, and the headings above it (-1 for none)."""
    for at, row in enumerate(head):
        dates = [n for n, cell in enumerate(row) if looks_like_date(cell)]
        written = [n for n in dates if not looks_like_number(row[n])]
        dates = written or [n for n in dates if n == 0]
        if not dates or not any(looks_like_number(c) for n, c in enumerate(row) if n != dates[0]):
            continue
        if len(dates) > 1:
            raise TableError(
                f"{place(sheet.name, sheet.lines[at])}: several columns could be the date. "
                "Head the right one 'date', and a column of delivery periods 'period'."
            )
        return _header_above(head, at, dates[0]), dates[0]
    return None


def _header_above(head: list[Row], first: int, date: int) -> int:
    while first and _may_be_data(head[first - 1], date):
        first -= 1
    for at in reversed(range(max(0, first - _MOST_UNIT_ROWS), first)):
        row = head[at]
        only_units = all(stated_unit(cell) == cell for cell in filled(row))
        if any(row[1:]) and len(row) >= len(filled(head[first])) and not (only_units and at):
            return at
    return -1


def _by_heading_alone(head: list[Row]) -> tuple[int, int] | None:
    """Headings with no good date under them, so that each row gets its own refusal."""
    for at, row in enumerate(head):
        dates = positions(row, "date")
        if dates and any(positions(row, role) for role in ("value", "low", "bid")):
            return at, dates[0]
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
        return not cell[-1].isdigit() and NOTE.match(cell) is not None
    if looks_like_date(cell):
        return False
    label = filled(row)[0]
    if SUMMARY.fullmatch(label) or (NOTE.match(label) and not re.match("#[A-Z#]", label)):
        return True
    return not any(looks_like_number(c) or re.match("[-+]?[0-9]", c) for c in row)


def _units(rows: list[Row], width: int) -> dict[int, str]:
    """Each column's unit: from a cell above it, or else from a title that states just one."""
    units: dict[int, str] = {}
    titles = set()
    for row in rows:
        stated = {at: unit for at, cell in enumerate(row) if (unit := stated_unit(cell))}
        if 0 in stated or (key(row[0]) in ("unit", "units") and len(filled(row)) == 2 < width):
            titles |= set(stated.values())
        else:
            units |= stated
    if len(titles) == 1:
        return dict.fromkeys(range(width), titles.pop()) | units
    return units
