"""Tables of prices that others publish."""

from collections.abc import Iterator
from datetime import date

from msgspec.structs import replace

from assessments.prices.quotations import Quotation
from catalogue.layouts import ReferenceGrid, ReferenceTable
from common.wording import amount, day_name, period_name
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import (
    BLANK,
    STALE,
    key_of,
    price_cell,
    prices_of,
    table_of,
    text_columns,
)
from publishing.layout.credits import credit_for, sources_note
from publishing.layout.quoting import grid_quotations, quotations_of


def reference_table(layout: ReferenceTable, draft: Draft) -> Iterator[Table]:
    rows, read = [], []
    for quoted in layout.rows:
        series = draft.catalogue.find_series(quoted.code)
        name = Cell(quoted.name or series.label)
        quotations = quotations_of(quoted, draft)
        rows += [[name, *_quoted_cells(each)] for each in quotations]
        read += quotations
        for price in prices_of(quoted.code, draft)[: quoted.count or 1]:  # the report's own
            value = replace(price_cell(price), aside=key_of(price, draft))
            rows.append([name, Cell(period_name(price.period)), value, Cell(series.unit), BLANK])
    columns = [*text_columns("", "Period"), Column("Price"), *text_columns("Unit", "As of")]
    yield table_of(layout, columns, rows, note=sources_note(read))


def _quoted_cells(quotation: Quotation) -> list[Cell]:
    period, as_of = period_name(quotation.period), BLANK
    if quotation.date and quotation.value is not None:
        as_of = Cell(day_name(quotation.date), "quiet")
        if quotation.series.monthly:
            period, as_of = f"{quotation.date:%b-%y}", BLANK
    value = Cell(amount(quotation.value), "strong", STALE * quotation.stale)
    return [Cell(period), value, Cell(quotation.unit), as_of]


def reference_grid(layout: ReferenceGrid, draft: Draft) -> Iterator[Table]:
    """The newest date is said once. A price of any other date shows its own."""
    found = {each.series.code: each for each in grid_quotations(layout, draft)}
    newest = max((each.date for each in found.values() if each.date), default=None)
    rows = (
        [Cell(row.name), *(_dated(found.get(layout.code(row, c)), newest) for c in layout.columns)]
        for row in layout.rows
    )
    units = dict.fromkeys(each.unit for each in found.values())
    yield table_of(
        layout,
        [*text_columns(""), *(Column(column.name) for column in layout.columns)],
        rows,
        unit=" · ".join([*([day_name(newest)] if newest else []), *units]),
        note=credit_for(found.values()),
    )


def _dated(quotation: Quotation | None, newest: date | None) -> Cell:
    if quotation is None:
        return BLANK
    older = day_name(quotation.date) if quotation.date and quotation.date != newest else ""
    return Cell(amount(quotation.value), aside=f"{STALE * quotation.stale} {older}".strip())
