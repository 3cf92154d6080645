"""Reads whole columns, so that one telling cell settles date order or decimal mark for all."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from functools import partial
from typing import Any

from tabular.cells import is_missing, parse_integer, parse_yes_no
from tabular.dates import check_date_order, parse_date, parse_datetime, readings
from tabular.errors import Problems, TableError, quote
from tabular.numbers import StoredNumber, check_decimal_mark, parse_decimal, possible_marks
from tabular.periods import parse_period
from tabular.table import Table


class ColumnReader:
    """Turns a table's columns into values, with None for a missing or faulty cell.

    `numbers` and `dates` are the columns to consult when a column's own cells settle nothing.
    """

    def __init__(
        self,
        table: Table,
        *,
        numbers: Sequence[int],
        dates: Sequence[int],
        date_order: str | None,
        decimal_mark: str | None,
    ) -> None:
        check_date_order(date_order)
        check_decimal_mark(decimal_mark)
        self.table = table
        self.problems = Problems()
        self._order = date_order or _date_order(
            cell for position in dates for cell in dict.fromkeys(table.column(position))
        )
        self._mark = decimal_mark
        self._numbers = numbers
        self._marks: dict[int, str | None] = {}

    def read(self, position: int, kind: str) -> list[Any]:
        if kind in ("decimal", "integer"):
            return self.read_with(position, self._number_parser(position, kind))
        if kind == "yes-no":
            return self.read_with(position, parse_yes_no)
        parsers: dict[str, Callable[..., object]] = {
            "date": parse_date,
            "datetime": parse_datetime,
            "period": parse_period,
        }
        return self.read_with(position, partial(parsers[kind], order=self._order))

    def read_with(self, position: int, parse: Callable[[str], object]) -> list[Any]:
        cells = self.table.column(position)
        values, faults = {}, {}
        for cell in dict.fromkeys(cells):
            try:
                values[cell] = None if is_missing(cell) else parse(cell)
            except TableError as error:
                faults[cell] = f"{error} {error.for_file}".rstrip()
        if faults:
            for index, cell in enumerate(cells):
                if cell in faults:
                    self.fault(index, position, faults[cell])
        return list(map(values.get, cells))

    def fault(self, index: int, position: int | None, cause: str) -> None:
        self.problems.add(index, self.table.place(index, position), cause)

    def _number_parser(self, position: int, kind: str) -> Callable[[str], object]:
        mark = self._mark or self._shown_mark(position) or self._agreed_mark()
        parse = parse_integer if kind == "integer" else parse_decimal
        if mark is None and self.table.sheet.separator == ";":
            return lambda cell: parse(_unless_point_in_doubt(cell))
        return partial(parse, decimal_mark=mark)

    def _shown_mark(self, position: int) -> str | None:
        """The mark of the first cell that reads one way only. Cells that differ then fail."""
        if position not in self._marks:
            cells = self.table.column(position)
            marked = (cell for cell in cells if "." in cell or "," in cell)
            typed = (cell for cell in marked if not isinstance(cell, StoredNumber))
            shown = (marks for marks in map(possible_marks, typed) if len(marks) == 1)
            self._marks[position] = next(shown, None)
        return self._marks[position]

    def _agreed_mark(self) -> str | None:
        marks = set(map(self._shown_mark, self._numbers)) - {None}
        return marks.pop() if len(marks) == 1 else None


def _unless_point_in_doubt(cell: str) -> str:
    """Semicolons come from countries where 65.000 is sixty-five thousand."""
    if "." in cell and len(possible_marks(cell)) == 2:
        raise TableError(
            f"{quote(cell)} reads two ways: in a file with semicolons its point may mark "
            "decimals or thousands. Give --decimal-mark '.' or ','."
        )
    return cell


def _date_order(cells: Iterable[str]) -> str | None:
    """The order that fits most cells. The rest then fail, rather than read the other way."""
    fits: dict[str, list[date]] = {"dmy": [], "mdy": [], "ymd": []}
    dashed = False
    for cell in cells:
        for order, day in readings(cell).items():
            fits[order].append(day)
            dashed = cell[2] == "-"
    if len(fits["dmy"]) == len(fits["mdy"]):
        return "dmy" if _mixed(fits) else None
    order = max(("dmy", "mdy"), key=lambda order: len(fits[order]))
    if _may_start_with_year(fits["ymd"], fits[order], dashed):
        raise TableError(
            f"The dates could start on {fits[order][0]} ({order}) or {fits['ymd'][0]} (ymd). "
            "Say which with --date-order."
        )
    return order


def _mixed(fits: dict[str, list[date]]) -> bool:
    return any(day.day > 12 for day in fits["dmy"])


def _may_start_with_year(year_first: list[date], year_last: list[date], dashed: bool) -> bool:
    """17/01/16, 17/01/17 and 17/01/18 are more likely three days than three years."""
    if len(year_first) < len(year_last) or year_first == year_last:
        return False
    first, last = (max(days) - min(days) for days in (year_first, year_last))
    return first < last or (first == last and dashed)
