"""The range of a daily price since a report's previous issue."""

from collections.abc import Iterator, Mapping
from datetime import timedelta

from methodology.formulas.history import Span
from methodology.formulas.linear import ends_of
from methodology.formulas.netbacks import not_own
from methodology.formulas.setting import Listed, Setting
from methodology.formulas.sheet import BaseFormula, Cell, Result
from methodology.freight import FreightTables
from methodology.periods import Period
from methodology.workings import counted

DAY = timedelta(1)


class WeekRange(BaseFormula, frozen=True, tag="week-range"):
    """From the lowest daily low to the highest daily high. Its value is their midpoint."""

    of: str
    report: str

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.of,)

    def reports(self) -> list[str]:
        return [self.report]

    def spans(self, periods: list[Period], setting: Setting) -> list[Span]:
        return [self._days_before(period, setting) for period in periods]

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        yield from not_own((self.of,), series)
        if series[self.of].unit != own.unit:
            yield f"must be in the same unit as {self.of}, which is {series[self.of].unit}"

    def calculate(self, cell: Cell) -> Result:
        span = self._days_before(cell.period, cell.sheet)
        days = cell.earlier(span)
        today = cell.blank()
        if reading := today.reading(self.of, cell.period):
            days.append(reading)
        today.missing.clear()  # the market may have been shut
        cell.absorb(today)
        if not days:
            cell.missing.append(f"{self.of} from {span.start} to {cell.sheet.date}")
            return cell.result(None)
        ends = [end for day in days for end in ends_of(day)]
        low, high = cell.rounded(min(ends)), cell.rounded(max(ends))
        cell.show("The lowest low", low)
        cell.show("The highest high", high)
        number = counted(len({day.date for day in days}), "day")
        note = f"Prices of {number}, {days[0].date} to {days[-1].date}"
        return cell.result((low + high) / 2, low=low, high=high, note=note)

    def _days_before(self, period: Period, setting: Setting) -> Span:
        label = None if period.kind == "window" else period.label
        return Span(self.of, label, setting.date - DAY, setting.previous_issues[self.report] + DAY)
