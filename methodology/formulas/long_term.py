"""Long-term prices: a slope on futures settlements, month by month."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from methodology.contracts.structures import digits, months_averaged
from methodology.errors import MethodologyError
from methodology.formulas.history import PriceKey, Span
from methodology.formulas.setting import Listed, Setting
from methodology.formulas.sheet import BaseFormula, Cell, Result
from methodology.freight import FreightTables
from methodology.numbers import mean
from methodology.outcome import Step
from methodology.periods import Period, add_months, month_label
from methodology.rules import PeriodRule


class Averages(NamedTuple):
    """What every slope on one structure shares, for one period."""

    by_month: dict[str, Decimal]
    read: Cell
    note: str


class FuturesLinked(BaseFormula, frozen=True, kw_only=True, tag="futures-linked"):
    """A longer period is the mean of its months, each rounded as it would be published."""

    futures: str
    percent: Decimal  # the slope
    constant: Decimal = Decimal(0)
    structure: str = ""  # the contract months averaged. Without one, the delivery month's own
    calendar: str  # of its publication days

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.futures,)

    def units(self, own: str, tables: FreightTables) -> dict[str, str]:
        """The slope converts the unit."""
        return {}

    def wants(self, period: Period, tables: FreightTables) -> tuple[PriceKey, ...]:
        return ()

    def calendars(self) -> list[str]:
        return [self.calendar]

    def periods(self, rules: tuple[PeriodRule, ...], setting: Setting) -> list[Period]:
        is_published = setting.calendars[self.calendar].is_working_day(setting.date)
        if is_published and setting.exchange(self.futures).is_working_day(self._settled(setting)):
            return super().periods(rules, setting)
        return []

    def spans(self, periods: list[Period], setting: Setting) -> list[Span]:
        months = {month for period in periods for month in _contracts(self.structure, period)}
        day = self._settled(setting)
        return [self._span(month, day, setting) for month in months]

    def faults(self, tables: FreightTables) -> Iterator[str]:
        if not (self.percent.is_finite() and self.constant.is_finite()):
            yield "needs a number for its slope and for its constant"
        try:
            digits(self.structure or "101")
        except MethodologyError:
            yield f"has the structure “{self.structure}”, which should be like 601 or 303"

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        if not series[self.futures].futures:
            yield f"needs a series with an expiry rule in place of {self.futures}"
        if any(rule.kind in ("half-months", "window") for rule in own.periods):
            yield "can have only months, quarters, seasons and years"

    def calculate(self, cell: Cell) -> Result:
        averages = self._averages(cell)
        cell.absorb(averages.read)
        if cell.missing:
            return cell.result(None)
        slope, prices = self.percent / 100, []
        for month, average in averages.by_month.items():
            prices.append(price := cell.rounded(average * slope + self.constant))
            cell.steps.append(Step(f"{month}, at {self.percent}% plus {self.constant}", price))
        return cell.result(sum(prices, Decimal(0)) / len(prices), note=averages.note)

    def _settled(self, setting: Setting) -> date:
        return setting.calendars[self.calendar].working_day_before(setting.date)

    def _span(self, month: str, day: date, setting: Setting) -> Span:
        return Span(self.futures, month, setting.settlement_day(self.futures, month, day))

    def _averages(self, cell: Cell) -> Averages:
        key = (self.futures, self.calendar, self.structure, cell.period.label)
        if key not in cell.sheet.shared:
            cell.sheet.shared[key] = self._read(cell.blank())
        averages: Averages = cell.sheet.shared[key]
        return averages

    def _read(self, cell: Cell) -> Averages:
        day, prices, older = self._settled(cell.sheet), {}, set()
        for month in _contracts(self.structure, cell.period):
            span = self._span(month, day, cell.sheet)
            for reading in cell.require(span):
                prices[month] = reading.value
                older |= {reading.date} - {span.end}
        if cell.missing:
            return Averages({}, cell, "")
        by_month = {
            month: mean(prices[each] for each in averaged)
            for month, averaged in _averaged(self.structure, cell.period).items()
        }
        if self.structure:
            for month, average in by_month.items():
                cell.show(f"The {self.structure} average for {month}", average)
        dates = ", ".join(map(str, sorted(older)))
        return Averages(by_month, cell, f"Uses earlier settlements, of {dates}" if older else "")


@lru_cache(maxsize=2048)
def _averaged(structure: str, period: Period) -> dict[str, list[str]]:
    """For each month of the period, its contract months."""
    start, end = period.start, period.end
    number = (end.year - start.year) * 12 + end.month - start.month + 1
    return {
        month_label(month): [
            month_label(each)
            for each in (months_averaged(structure, month) if structure else [month])
        ]
        for month in (add_months(start, ahead) for ahead in range(number))
    }


@lru_cache(maxsize=2048)
def _contracts(structure: str, period: Period) -> list[str]:
    return sorted({each for months in _averaged(structure, period).values() for each in months})
