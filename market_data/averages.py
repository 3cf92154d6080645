from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from market_data.models import Price
from market_data.price_text import StoredPrice
from methodology.numbers import mean, round_price

PLACES = 4


@dataclass(frozen=True)
class Average:
    date: date
    period: str
    value: Decimal | None
    days: int


def average_of(values: Iterable[Decimal | None]) -> Decimal | None:
    """The mean of those that are not n/a."""
    known = [value for value in values if value is not None]
    return round_price(mean(known), PLACES) if known else None


def monthly_averages(prices: Iterable[Price | StoredPrice]) -> list[Average]:
    """The mean of each period's priced days in each month, dated the 1st."""
    months: dict[tuple[date, str], list[Decimal]] = defaultdict(list)
    for price in prices:
        values = months[price.date.replace(day=1), price.period or ""]
        if price.value is not None:
            values.append(price.value)
    return [
        Average(month, period, average_of(values), len(values))
        for (month, period), values in sorted(months.items())
    ]
