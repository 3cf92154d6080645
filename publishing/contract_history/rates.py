"""The exchange rates at which history converts."""

from bisect import bisect_right
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from catalogue.book import Catalogue
from market_data.prices import current
from methodology.numbers import mean

FINAL, EARLY, SPOT = "1600Z", "0100Z", "spot"


@dataclass(frozen=True)
class Rates:
    dollars: dict[str, Decimal] = field(default_factory=dict)  # for one of each currency
    provisional: bool = False
    remarks: tuple[str, ...] = ()
    complete: bool = True


class Fixings:
    def __init__(self, catalogue: Catalogue, currencies: Collection[str], today: date) -> None:
        self._today = today
        self._codes = {name: catalogue.exchange_rates.get(name, name) for name in currencies}
        self._stored: dict[str, dict[date, dict[str, Decimal]]] = {
            code: {} for code in self._codes.values()
        }
        prices = current().filter(series__in=self._stored, period__in=(FINAL, EARLY, SPOT))
        for code, day, point, value in prices.values_list("series", "date", "period", "value"):
            if value is not None and (point != EARLY or day == today):
                self._stored[code].setdefault(day, {})[point] = value
        self._days = {code: sorted(days) for code, days in self._stored.items()}

    def over(self, days: Collection[date]) -> Rates:
        """The mean of each currency's rates on those days."""
        dollars, provisional, remarks = {}, False, []
        for name, code in self._codes.items():
            found = [self._latest(code, day) for day in days]
            dated = [each for each in found if each]
            if not dated or len(dated) < len(found):
                return Rates(remarks=(f"Missing {code}.",), complete=False)
            points = [self._stored[code][day] for day in dated]
            dollars[name] = mean(p.get(FINAL) or p.get(EARLY) or p[SPOT] for p in points)
            awaited = FINAL not in self._stored[code].get(self._today, {})
            provisional |= self._today in days and awaited
            remarks += [f"Uses {code} of {day}." for day in sorted(set(dated) - set(days))]
        return Rates(dollars, provisional, tuple(remarks))

    def _latest(self, code: str, day: date) -> date | None:
        index = bisect_right(self._days[code], day)
        return self._days[code][index - 1] if index else None
