"""Prices set beside a gas hub's."""

from collections.abc import Iterator, Mapping
from datetime import date

from methodology.formulas.history import PriceKey, Span
from methodology.formulas.netbacks import not_own
from methodology.formulas.setting import Listed, Setting
from methodology.formulas.sheet import BaseFormula, Cell, Result
from methodology.freight import FreightTables
from methodology.numbers import mean
from methodology.periods import Period, month_label, parse_period, periods_on
from methodology.rules import PeriodRule


class MonthlySpread(BaseFormula, frozen=True, tag="monthly-spread"):
    """For each month that its half-months touch: their mean, less the whole month's gas price."""

    of: str
    less: str

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.of, self.less)

    def periods(self, rules: tuple[PeriodRule, ...], setting: Setting) -> list[Period]:
        months = (month_label(each.start) for each in super().periods(rules, setting))
        return [parse_period(month) for month in dict.fromkeys(months)]

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        if [rule.kind for rule in series[self.of].periods[:1]] != ["half-months"]:
            yield f"needs a series of half-months in place of {self.of}"

    def calculate(self, cell: Cell) -> Result:
        assessed = periods_on(cell.sheet.series[self.of].periods[0], cell.sheet.date)
        halves = [half for half in assessed if cell.period.holds(half.start)] or [cell.period]
        prices = [cell.read(self.of, half) for half in halves]
        gas = cell.read(self.less, cell.period)
        if cell.missing or gas is None:
            return cell.result(None)
        note = f"{halves[0].label} alone" if len(halves) == 1 else ""
        return cell.result(mean(each for each in prices if each is not None) - gas, note=note)


class DayBefore(BaseFormula, frozen=True, tag="day-before"):
    """A forward curve as it stood on the last working day before, with that day's front month."""

    of: str
    calendar: str

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.of,)

    def calendars(self) -> list[str]:
        return [self.calendar]

    def wants(self, period: Period, tables: FreightTables) -> list[PriceKey]:
        return []

    def rates_day(self, setting: Setting) -> date:
        return setting.calendars[self.calendar].working_day_before(setting.date)

    def periods(self, rules: tuple[PeriodRule, ...], setting: Setting) -> list[Period]:
        day = self.rates_day(setting)
        if not setting.series[self.of].futures:
            return [period for rule in rules for period in periods_on(rule, day)]
        live = setting.front_months(self.of, day, max((rule.last for rule in rules), default=0))
        return [parse_period(month) for rule in rules for month in live[rule.first - 1 : rule.last]]

    def spans(self, periods: list[Period], setting: Setting) -> list[Span]:
        return [Span(self.of, period.label, self.rates_day(setting)) for period in periods]

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        if series[self.of].futures and any(r.kind != "months" or r.first < 1 for r in own.periods):
            yield "can have only contract months, of which the front month is number 1"

    def calculate(self, cell: Cell) -> Result:
        found = cell.require(self.spans([cell.period], cell.sheet)[0])
        reading = cell.converted(self.of, found[0] if found else None, cell.period)
        if reading is None:
            return cell.result(None)
        return cell.result(reading.value, note=f"As of {reading.date}")


class FrontDifference(BaseFormula, frozen=True, tag="front-difference"):
    """Each of two calculated curves at its own front month. It takes the first one's label."""

    of: str
    less: str

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.of, self.less)

    def periods(self, rules: tuple[PeriodRule, ...], setting: Setting) -> list[Period]:
        return setting.periods_of(self.of)[:1]

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        return not_own((self.of, self.less), series)

    def calculate(self, cell: Cell) -> Result:
        front = next(iter(cell.sheet.periods_of(self.less)), cell.period)
        one, other = cell.read(self.of, cell.period), cell.read(self.less, front)
        note = "" if front == cell.period else f"Against {front.label}"
        return cell.result(None if one is None or other is None else one - other, note=note)
