from collections.abc import Iterator
from decimal import Decimal

from msgspec.structs import replace

from catalogue.layouts import Heading, Matrix
from common.wording import period_name
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import (
    MISSING,
    as_of_note,
    price_cell,
    prices_of,
    table_of,
    text_columns,
)
from publishing.layout.ways import canal_marks, ways_note

BEST = "★"
NO_SUCH = Cell("–", "quiet")


def matrix(layout: Matrix, draft: Draft) -> Iterator[Table]:
    best = {column: _best_rows(layout, column, draft) for column in layout.columns}
    rows = []
    for row in layout.rows:
        cells = (
            NO_SUCH if code in layout.without else _cell(code, draft, row in best[column])
            for column in layout.columns
            for code in [layout.code(row, column)]
        )
        rows.append([Cell(row.name), *cells])
    shown = [price for code in layout.codes() for price in prices_of(code, draft)[:1]]
    if not shown:
        return
    periods = dict.fromkeys(period_name(price.period) for price in shown)
    units = dict.fromkeys(draft.catalogue.series[price.series].unit for price in shown)
    columns = [*text_columns(""), *(Column(column.name) for column in layout.columns)]
    # Where periods or units differ from cell to cell, the headings must say so.
    shared = [each for found in (periods, units) if len(found) == 1 for each in found]
    unit = " · ".join([*shared, "calculated"])
    note = f"{ways_note(layout, shown, draft)} {as_of_note(shown, draft)}"
    yield table_of(layout, columns, rows, unit=unit, note=note)


def _best_rows(layout: Matrix, column: Heading, draft: Draft) -> list[Heading]:
    """None is the best while any is unknown, and equals share the mark."""
    if not layout.best_by:
        return []
    rows = (row for row in layout.rows if layout.code(row, column) not in layout.without)
    values = {row: _value(layout.code(row, column, layout.best_by), draft) for row in rows}
    known = [value for value in values.values() if value is not None]
    if len(known) < len(values):
        return []
    return [row for row, value in values.items() if value == max(known)]


def _value(code: str, draft: Draft) -> Decimal | None:
    return next((price.value for price in prices_of(code, draft)), None)


def _cell(code: str, draft: Draft, is_best: bool) -> Cell:
    if _value(code, draft) is None:
        return MISSING
    price = prices_of(code, draft)[0]
    cell = price_cell(price, style="best" if is_best else "")
    # Marks go first, so that the digits stay in line.
    words = (BEST * is_best, canal_marks(draft).get(price.note), cell.text)
    return replace(cell, text=" ".join(filter(None, words)))
