"""Tables with named, typed columns: observations, vessels, companies."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any
from unicodedata import normalize

from tabular import limits
from tabular.cells import currency_of, is_missing, is_missing_text
from tabular.columns import ColumnReader
from tabular.errors import TableError, quote, quote_all
from tabular.files import open_sheets
from tabular.headings import key, split_unit, stated_unit
from tabular.numbers import looks_like_number
from tabular.sheet import Row, Sheet, cell_at, filled
from tabular.table import NOTE, SUMMARY, Table, join, named_sheet


@dataclass(frozen=True)
class Column:
    """`kind` is text, decimal, integer, date, datetime, yes-no or period."""

    name: str
    kind: str
    aliases: Sequence[str] = ()
    required: bool = False


@dataclass(slots=True)
class Record:
    number: int
    line: int
    values: dict[str, Any]
    # The currency of each number written with one: {"price": "EUR"} for €30.
    currencies: dict[str, str] = field(default_factory=dict)
    sheet: str = ""


class _Schema:
    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        self._by_key = {key(alias): column for column in columns for alias in column.aliases}
        self._by_key |= {key(column.name): column for column in columns}

    def match(self, heading: str) -> tuple[Column | None, str | None]:
        """The column so headed, and the heading's unit if there is a column to carry it."""
        name, unit = split_unit(heading)
        if unit and (column := self._by_key.get(key(name))) and self.unit_column(column):
            return column, unit
        if unit and key(heading) == key(name):
            return None, None  # "price (€)" is not plain "price"
        return self._by_key.get(key(heading)), None

    def is_heading(self, cell: str) -> bool:
        return self.match(cell)[0] is not None

    def unit_column(self, column: Column) -> str | None:
        wanted = [f"{column.name}_unit", *(["unit"] if column.name == "price" else [])]
        return next((other.name for other in self.columns if other.name in wanted), None)


def read_records(
    data: bytes,
    columns: Sequence[Column],
    *,
    sheet: str | None = None,
    date_order: str | None = None,
    decimal_mark: str | None = None,
    ignore_unknown: bool = False,
) -> list[Record]:
    """Every data row, typed, or a TableError. A required column must be filled in each row."""
    schema = _Schema(columns)
    table = _find_table(open_sheets(data, schema.is_heading), schema, sheet)
    found = _match_columns(table, schema, ignore_unknown)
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
        if unit and (carrier := schema.unit_column(column)):
            for record in records:
                if column.name in record.values:
                    record.values.setdefault(carrier, unit)
    reader.problems.refuse_if_any()
    return records


def _find_table(sheets: list[Sheet], schema: _Schema, name: str | None) -> Table:
    sheets = [named_sheet(sheets, name)] if name else [s for s in sheets if not s.hidden]
    tables = [table for sheet in sheets if (table := _table_in(sheet, schema))]
    if not tables:
        names = ", ".join(column.name for column in schema.columns)
        raise TableError(f"No row of headings was found. The columns are: {names}.")
    return join([table for table in tables if _known(table.headings, schema) > 1] or tables)


def _known(row: Row, schema: _Schema) -> int:
    return len({column.name for column, _ in map(schema.match, row) if column})


def _table_in(sheet: Sheet, schema: _Schema) -> Table | None:
    scores = [_known(row[: limits.COLUMNS], schema) for row in sheet.rows[: limits.HEAD_ROWS]]
    if not max(scores):
        return None
    start = scores.index(max(scores))
    table = Table(sheet, sheet.rows[start])
    columns = [schema.match(heading)[0] for heading in table.headings]
    if len(sheet.rows) > start + 1 and (units := _unit_row(sheet.rows[start + 1], columns)):
        table.units = units
        start += 1
    table.take_rows(start + 1, lambda row: _is_note(row, columns))
    return table


def _unit_row(row: Row, columns: list[Column | None]) -> dict[int, str]:
    """The units, if the row has one in a column of numbers and holds no number or date."""
    if any(cell[0].isdigit() or looks_like_number(cell) for cell in filled(row)):
        return {}
    numeric = [at for at, c in enumerate(columns) if c and c.kind in ("decimal", "integer")]
    return {at: unit for at in numeric if (unit := stated_unit(cell_at(row, at)))}


def _is_note(row: Row, columns: list[Column | None]) -> bool:
    """A remark or a total. In doubt it is data, since a company may be called Total."""
    if NOTE.match(row[0]):
        required = [at for at, column in enumerate(columns) if column and column.required]
        could_be_data = required and all(cell_at(row, at) for at in required)
        return len(filled(row)) <= 2 and (not could_be_data or ":" in row[0])
    if SUMMARY.fullmatch(row[0]) and not (columns[0] and columns[0].name == "name"):
        return all(map(looks_like_number, filled(row[1:]))) and any(row[1:])
    return False


def _match_columns(table: Table, schema: _Schema, ignore_unknown: bool) -> dict[int, Column]:
    found: dict[int, Column] = {}
    unknown = []
    for position, heading in enumerate(table.headings):
        column = schema.match(heading)[0]
        if column in found.values():
            raise TableError(f"Column {quote(heading)} repeats an earlier column. Remove one.")
        if column:
            found[position] = column
        elif not ignore_unknown and _holds_data(table, position):
            unknown.append(table.name(position))
    if unknown:
        names = ", ".join(column.name for column in schema.columns)
        raise TableError(
            f"Unknown column {quote_all(unknown)}. Rename or remove it. The columns are: {names}."
        )
    if absent := [c.name for c in schema.columns if c.required and c not in found.values()]:
        raise TableError(
            f"The required column {quote_all(absent)} is missing. "
            f"The file has {quote_all(filled(table.headings))}."
        )
    return found


def _holds_data(table: Table, position: int) -> bool:
    cells = table.column(position)
    if key(table.headings[position]) in ("", "unnamed0"):
        counts = ([str(n + first) for n in range(len(cells))] for first in (0, 1))
        if list(map(str, cells)) in counts:
            return False  # the row numbers that pandas and R write
    return not all(map(is_missing_text, cells))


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
            reader.fault(index, position, "it is required, but is blank.")


def _one_form(cell: str) -> str:
    """The same text whichever system saved it."""
    text = str(cell).replace("\r\n", "\n").replace("\r", "\n")
    return text if text.isascii() else normalize("NFC", text).replace("\u00a0", " ")
