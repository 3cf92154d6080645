"""Which contracts of a future are still trading."""

from datetime import date
from itertools import count, islice

from methodology.calendars import Calendar
from methodology.errors import MethodologyError
from methodology.expiries import ExpiryRule, last_trading_day
from methodology.periods import add_months, month_label, parse_period
from methodology.rules import Frozen


class Futures(Frozen, frozen=True, kw_only=True):
    calendar: str  # the exchange's business days
    expiry: ExpiryRule
    overrides: dict[str, date] = {}  # by contract month: a last trading day that breaks the rule

    def __post_init__(self) -> None:
        for month, day in self.overrides.items():
            period = parse_period(month)
            if period.kind != "month":
                raise MethodologyError(f"“{month}” is not a contract month, such as 2017-03.")
            if day > period.end:
                raise MethodologyError(f"The {month} contract cannot trade until {day}.")

    def last_trading_day(self, month: str, calendar: Calendar) -> date:
        return self.overrides.get(month) or last_trading_day(self.expiry, month, calendar)

    def front_months(self, on: date, calendar: Calendar, number: int = 1) -> list[str]:
        """A contract is the front month up to and including its last trading day."""
        months = (month_label(add_months(on, ahead)) for ahead in count())
        live = (month for month in months if self.last_trading_day(month, calendar) >= on)
        return list(islice(live, number))
