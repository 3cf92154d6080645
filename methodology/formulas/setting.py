"""What a formula knows before it reads any price."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from typing import TYPE_CHECKING

from methodology.calendars import Calendar
from methodology.freight import FreightTables
from methodology.futures import Futures
from methodology.periods import Period, periods_on
from methodology.rules import Frozen, PeriodRule

if TYPE_CHECKING:
    from methodology.formulas.sheet import BaseFormula

Date = date  # inside a class, a field called `date` hides the type


@lru_cache(maxsize=256)
def periods_by(rules: tuple[PeriodRule, ...], on: date) -> tuple[Period, ...]:
    return tuple(period for rule in rules for period in periods_on(rule, on))


class Listed(Frozen, frozen=True, kw_only=True):
    """What a formula may know of a series."""

    unit: str
    label: str
    periods: tuple[PeriodRule, ...] = ()  # an assessed series' own come first
    reference: bool = False
    spot: bool = False  # a reference series that has no periods
    monthly: bool = False  # one figure a month, dated its first day
    futures: Futures | None = None
    carries: bool = False  # on this date, a missing input takes its latest published value


@dataclass(kw_only=True)
class Setting:
    date: Date
    series: Mapping[str, Listed]
    formulas: Mapping[str, "BaseFormula"]
    freight: FreightTables
    calendars: Mapping[str, Calendar]
    previous_issues: Mapping[str, Date]  # by report
    _fronts: dict[tuple[str, Date], str] = field(default_factory=dict)

    def periods_of(self, code: str) -> list[Period]:
        rules, formula = self.series[code].periods, self.formulas.get(code)
        return formula.periods(rules, self) if formula else list(periods_by(rules, self.date))

    def front(self, code: str) -> Period:
        """The nearest period of one of the desk's own series."""
        return periods_by(self.series[code].periods, self.date)[0]

    def front_months(self, code: str, on: Date, number: int = 1) -> list[str]:
        futures = self._futures(code)
        return futures.front_months(on, self.calendars[futures.calendar], number)

    def settlement_day(self, code: str, month: str, on: Date) -> Date:
        """An expired contract's last trading day, and for a live one `on`."""
        futures = self._futures(code)
        if (code, on) not in self._fronts:
            self._fronts[code, on] = self.front_months(code, on)[0]
        # A far contract is live, and its expiry may lie beyond the calendar.
        if month not in futures.overrides and month >= self._fronts[code, on]:
            return on
        return min(on, futures.last_trading_day(month, self.exchange(code)))

    def exchange(self, code: str) -> Calendar:
        return self.calendars[self._futures(code).calendar]

    def _futures(self, code: str) -> Futures:
        futures = self.series[code].futures
        assert futures, "the formula's `conflicts` sees to this"
        return futures
