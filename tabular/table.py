"""A table: headings and data rows, taken from one sheet or from several that continue it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

from tabular import limits
from tabular.errors import Problems, TableError, quote, quote_all
from tabular.headings import key
from tabular.months import MONTHS
from tabular.sheet import Row, Sheet, cell_at, place

NOTE = re.compile(
    r"[#*©]|//|```|(?:sources?|notes?|units?)\s*:|\(c\)|[0-9,]+ (?:rows|records)\b|"
    r"(?:copyright|disclaimer|generated|exported|downloaded|printed|last updated|end of)\b",
    re.I,
)
SUMMARY = re.compile(
    r"(?:(?:grand |sub)?totals?|sum|average|avg|mean|median|min(?:imum)?|max(?:imum)?|count)\W*",
    re.I,
)


@dataclass
class Table:
    sheet: Sheet
    headings: Row
    # What the unit row or the titles say of each column.
    units: dict[int, str] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    sheet_names: list[str] = field(default_factory=list)
    notes: int = 0

    def column(self, position: int) -> list[str]:
        return [row[position] if position < len(row) else "" for row in self.rows]

    def cell(self, index: int, position: int) -> str:
        return cell_at(self.rows[index], position)

    def name(self, position: int) -> str:
        """A column's heading, or its number if it has none."""
        return cell_at(self.headings, position) or str(position + 1)

    def place(self, index: int, position: int | None = None) -> str:
        row = place(self.sheet_names[index], self.lines[index])
        return row if position is None else f"{row}, column {quote(self.name(position))}"

    def take_rows(self, start: int, is_note: Callable[[Row], bool]) -> None:
        """Takes the sheet's rows from `start` on, but for notes and repeated headings."""
        if len(self.headings) > limits.COLUMNS:
            raise TableError(f"The table has more than {limits.COLUMNS:,} columns.")
        for row, line in zip(self.sheet.rows[start:], self.sheet.lines[start:], strict=True):
            if row == self.headings or is_note(row):
                self.notes += 1
            else:
                self.rows.append(row)
                self.lines.append(line)
        self.sheet_names = [self.sheet.name] * len(self.rows)
        limits.check_size(len(self.rows), len(self.rows) * len(self.headings))

    def check_shape(self) -> None:
        """Refuses rows whose cells may have slipped into the wrong columns, or been lost."""
        problems = Problems()
        width = len(self.headings)
        named = max((n for n, heading in enumerate(self.headings, 1) if heading), default=width)
        for index, row in enumerate(self.rows):
            if len(row) > width and any(row[width:]):
                cause = (
                    f"it has {len(row)} cells, but the table has {width} columns. "
                    f"Put quotes round any cell that holds {self.sheet.separator!r}."
                )
                problems.add(index, self.place(index), cause)
            elif len(row) < named and self._may_be_cut(index, named):
                cause = f"it has only {len(row)} of {named} cells. The file may be cut off."
                problems.add(index, self.place(index), cause)
        problems.refuse_if_any()

    def _may_be_cut(self, index: int, width: int) -> bool:
        """Some programs leave out a row's last empty cells, so one short row proves little."""
        if self.sheet.separator == " ":
            return True
        if index < len(self.rows) - 1:
            return False
        others_whole = all(len(row) >= width for row in self.rows[:-1])
        return self.sheet.ends_mid_line and (others_whole or not self.rows[-1][-1])


AnyTable = TypeVar("AnyTable", bound=Table)


def sheets_to_read(sheets: list[Sheet], name: str | None) -> list[Sheet]:
    """A hidden sheet is read only if it is named."""
    if name:
        return [_named_sheet(sheets, name)]
    return [sheet for sheet in sheets if not sheet.hidden]


def _named_sheet(sheets: list[Sheet], name: str) -> Sheet:
    """The sheet of that name or, failing that, of that number."""
    for same in (str, key, lambda text: key(text.rpartition("/")[2].partition(".")[0])):
        if len(found := [sheet for sheet in sheets if same(sheet.name) == same(name)]) == 1:
            return found[0]
    numbered = {str(number): sheet for number, sheet in enumerate(sheets, 1)}
    if name in numbered:
        return numbered[name]
    if not sheets[0].name:
        raise TableError(f"The file has no sheets, so no {quote(name)}. Leave out --sheet.")
    names = quote_all(sheet.name for sheet in sheets)
    raise TableError(f"There is no sheet {quote(name)}. Give --sheet one of {names}.")


def join(tables: list[AnyTable], *, any_names: bool = False) -> AnyTable:
    """The one table that these are parts of. Names must differ only by numbers or months."""
    first, *rest = tables = [table for table in tables if table.rows] or tables[:1]
    for table in rest:
        same_columns = list(map(key, table.headings)) == list(map(key, first.headings))
        same_name = any_names or _stem(table.sheet.name) == _stem(first.sheet.name)
        if not (same_columns and same_name and table.units == first.units):
            names = quote_all(table.sheet.name for table in tables)
            raise TableError(f"Several sheets could be the table: {names}. Choose with --sheet.")
    for table in tables:
        table.check_shape()
    for table in rest:
        first.rows += table.rows
        first.lines += table.lines
        first.sheet_names += table.sheet_names
        first.notes += table.notes
    return first


def _stem(name: str) -> list[str]:
    words = re.findall(r"[^\W\d_]+", name.lower())
    return [word for word in words if word not in MONTHS and word not in ("cont", "continued")]
