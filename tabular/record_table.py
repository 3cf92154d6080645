"""Finds a table of records in a file, and matches its headings to the columns wanted."""

from collections.abc import Sequence
from dataclasses import dataclass

from tabular import limits
from tabular.cells import is_missing_text
from tabular.errors import TableError, quote, quote_all
from tabular.headings import key, split_unit, stated_unit, units_in_titles
from tabular.numbers import looks_like_number
from tabular.sheet import Row, Sheet, cell_at, filled
from tabular.table import NOTE, SUMMARY, Table, join, sheets_to_read


@dataclass(frozen=True)
class Column:
    """`kind` is text, decimal, integer, date, datetime, yes-no or period."""

    name: str
    kind: str
    aliases: Sequence[str] = ()
    required: bool = False


class Schema:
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


def find_table(sheets: list[Sheet], schema: Schema, name: str | None) -> Table:
    sheets = sheets_to_read(sheets, name)
    tables = [table for sheet in sheets if (table := _table_in(sheet, schema))]
    if not tables:
        names = ", ".join(column.name for column in schema.columns)
        raise TableError(
            f"No row of headings was found. Add one, or use --match. The columns are: {names}."
        )
    return join([table for table in tables if _known(table.headings, schema) > 1] or tables)


def _known(row: Row, schema: Schema) -> int:
    return len({column.name for column, _ in map(schema.match, row) if column})


def _table_in(sheet: Sheet, schema: Schema) -> Table | None:
    scores = [_known(row[: limits.COLUMNS], schema) for row in sheet.rows[: limits.HEAD_ROWS]]
    if not max(scores):
        return None
    start = scores.index(max(scores))
    table = Table(sheet, sheet.rows[start])
    columns = [schema.match(heading)[0] for heading in table.headings]
    titled = units_in_titles(sheet.rows[:start], len(columns))
    for at, column in enumerate(columns):
        if column and column.name == "price" and "/" in titled.get(at, "").replace(" per ", "/"):
            table.units[at] = titled[at]
    if len(sheet.rows) > start + 1 and (units := _unit_row(sheet.rows[start + 1], columns)):
        table.units |= units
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
    is_remark = NOTE.match(row[0]) is not None and len(filled(row)) <= 2
    if not is_remark and not SUMMARY.fullmatch(row[0]):
        return False
    required = (at for at, column in enumerate(columns) if column and column.required)
    incomplete = not all(cell_at(row, at) for at in required)
    if is_remark:
        return incomplete or ":" in row[0]
    return incomplete and any(row[1:]) and all(map(looks_like_number, filled(row[1:])))


def join_date_and_time(table: Table, schema: Schema) -> None:
    """A log often keeps the day in one column and the time of day in the next."""
    names = list(map(key, table.headings))
    if schema.is_heading("date") or not schema.is_heading("time"):
        return
    if names.count("date") != 1 or "time" not in names:
        return
    day, clock = names.index("date"), names.index("time")
    for index, row in enumerate(table.rows):
        cells = [cell_at(row, at) for at in range(len(names))]
        cells[day], cells[clock] = "", f"{cells[day]} {cells[clock]}".strip()
        table.rows[index] = tuple(cells)


def match_columns(table: Table, schema: Schema, ignore_unknown: bool) -> dict[int, Column]:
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
            f"Unknown column {quote_all(unknown)}. Rename or remove it, or use --match. "
            f"The columns are: {names}."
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
