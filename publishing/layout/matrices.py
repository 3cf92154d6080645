from collections.abc import Iterator
from decimal import Decimal

from catalogue.layouts import Heading, Matrix
from common.templatetags.desk import price as price_text
from common.wording import period_name
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import table_of, text_columns

BEST = "★"


def matrix(layout: Matrix, draft: Draft) -> Iterator[Table]:
    best = {column: _best_rows(layout, column, draft) for column in layout.columns}
    rows = []
    for row in layout.rows:
        values = {each: _value(layout.code(row, each), draft) for each in layout.columns}
        rows.append([Cell(row.name), *(_cell(values[each], row in best[each]) for each in values)])
    shown = [price for code in layout.codes() for price in draft.prices.get(code, ())[:1]]
    periods = dict.fromkeys(period_name(price.period) for price in shown)
    units = dict.fromkeys(draft.catalogue.series[price.series].unit for price in shown)
    columns = [*text_columns(""), *(Column(column.name) for column in layout.columns)]
    yield table_of(layout, columns, rows, unit=" · ".join([*periods, *units, "calculated"]))


def _best_rows(layout: Matrix, column: Heading, draft: Draft) -> list[Heading]:
    """None is the best while any is unknown, and equals share the mark."""
    if not layout.best_by:
        return []
    values = {row: _value(layout.code(row, column, layout.best_by), draft) for row in layout.rows}
    known = [value for value in values.values() if value is not None]
    if len(known) < len(values):
        return []
    return [row for row, value in values.items() if value == max(known)]


def _value(code: str, draft: Draft) -> Decimal | None:
    return next((price.value for price in draft.prices.get(code, ())), None)


def _cell(value: Decimal | None, is_best: bool) -> Cell:
    if is_best:
        return Cell(f"{BEST} {price_text(value)}", "best")
    return Cell(price_text(value), "quiet" if value is None else "")
