"""The formulas that need no more than a line of arithmetic."""

from methodology.formulas.sheet import BaseFormula, Cell, Result
from methodology.freight import FreightTables
from methodology.numbers import mean


class Mean(BaseFormula, frozen=True, tag="mean"):
    """An unweighted index. It never averages fewer than all of its components."""

    of: tuple[str, ...]

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return self.of

    def faults(self, tables: FreightTables) -> list[str]:
        return [] if self.of else ["has no components"]

    def calculate(self, cell: Cell) -> Result:
        found = [cell.read(code, cell.period) for code in self.of]
        values = [value for value in found if value is not None]
        return cell.result(None if cell.missing else mean(values))


class Difference(BaseFormula, frozen=True, tag="difference"):
    of: str
    less: str

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.of, self.less)

    def calculate(self, cell: Cell) -> Result:
        one, other = cell.read(self.of, cell.period), cell.read(self.less, cell.period)
        return cell.result(None if one is None or other is None else one - other)


class Awaited(BaseFormula, frozen=True, tag="awaited"):
    """A series that is published as n/a until the desk gives it a formula."""

    needs: str

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return ()

    def calculate(self, cell: Cell) -> Result:
        cell.missing.append(self.needs)
        return cell.result(None)
