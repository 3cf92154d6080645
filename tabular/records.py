"""Tables with named, typed columns: observations, vessels, companies."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any
from unicodedata import normalize

from tabular.cells import currency_of, is_missing, is_missing_text
from tabular.columns import ColumnReader
from tabular.errors import quote
from tabular.files import File, open_sheets
from tabular.numbers import CURRENCIES
from tabular.record_table import Column, Schema, find_table, join_date_and_time, match_columns
from tabular.table import Table

__all__ = ["Column", "Record", "read_records"]


@dataclass(slots=True)
class Record:
    number: int
    line: int
    values: dict[str, Any]
    # The currency of each number written with one: {"price": "EUR"} for €30.
    currencies: dict[str, str] = field(default_factory=dict)
    sheet: str = ""


def read_records(
    data: File,
    columns: Sequence[Column],
    *,
    sheet: str | None = None,
    date_order: str | None = None,
    decimal_mark: str | None = None,
    ignore_unknown: bool = False,
) -> list[Record]:
    """Every data row, typed, or a TableError. A required column must be filled in each row."""
    schema = Schema(columns)
    table = find_table(open_sheets(data, schema.is_heading), schema, sheet)
    join_date_and_time(table, schema)
    found = match_columns(table, schema, ignore_unknown)
    reader = ColumnReader(
        table,
        numbers=[at for at, column in found.items() if column.kind in ("decimal", "integer")],
        dates=[at for at, column in found.items() if column.kind in ("date", "datetime", "period")],
        date_order=date_order,
        decimal_mark=decimal_mark,
    )
    places = enumerate(zip(table.lines, table.sheet_names, strict=True), 1)
    records = [Record(number, line, {}, sheet=name) for number, (line, name) in places]
    blanks = _marks_for_blank(table, found)
    for position, column in found.items():
        _fill(records, reader, position, column, blanks)
    for position, column in found.items():
        unit = schema.match(table.headings[position])[1] or table.units.get(position)
        if unit:
            _carry_unit(records, column, schema.unit_column(column), unit)
    reader.problems.refuse_if_any()
    return records


def _marks_for_blank(table: Table, found: dict[int, Column]) -> set[str]:
    """A file with no empty cell, and NA among its numbers, means a blank by NA everywhere."""
    if not all(map(all, table.rows)):
        return set()
    typed = (position for position, column in found.items() if column.kind != "text")
    return {cell for position in typed for cell in set(table.column(position)) if is_missing(cell)}


def _fill(
    records: list[Record], reader: ColumnReader, position: int, column: Column, blanks: set[str]
) -> None:
    cells = reader.table.column(position)
    if column.kind == "text":
        blanks = set() if column.required else blanks
        values = [None if is_missing_text(c) or c in blanks else _one_form(c) for c in cells]
    else:
        values = reader.read(position, column.kind)
    for index, (record, cell, value) in enumerate(zip(records, cells, values, strict=True)):
        if value is not None:
            record.values[column.name] = value
            if column.kind == "decimal" and (currency := currency_of(cell)):
                record.currencies[column.name] = currency
        elif column.required and is_missing(cell):
            reader.fault(
                index, position, f"it is required, but is {quote(cell) if cell else 'blank'}."
            )


def _carry_unit(records: list[Record], column: Column, carrier: str | None, unit: str) -> None:
    """Gives each row the unit that was stated once above them all, unless it has its own."""
    currency = CURRENCIES.get(unit.lower())
    for record in (record for record in records if column.name in record.values):
        if currency:
            record.currencies.setdefault(column.name, currency)
        elif carrier:
            record.values.setdefault(carrier, unit)


def _one_form(cell: str) -> str:
    """The same text whichever system saved it."""
    text = str(cell).replace("\r\n", "\n").replace("\r", "\n")
    return text if text.isascii() else normalize("NFC", text).replace("\u00a0", " ")
