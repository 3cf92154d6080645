"""One question to the price store, and one shape of answer, for the commands and the API."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, time
from typing import Any

from django.db.models import Q, QuerySet

from common.refusals import Refusal
from market_data.models import Price
from market_data.prices import current
from tabular import cells
from tabular.errors import TableError


@dataclass(frozen=True, kw_only=True)
class PriceQuery:
    series: Sequence[str] = ()
    start: date | None = None
    end: date | None = None
    period: str | None = None
    as_of: datetime | None = None

    def prices(self) -> QuerySet[Price]:
        if self.start and self.end and self.end < self.start:
            raise Refusal(f"The range ends on {self.end}, before it starts on {self.start}.")
        filters = {
            "series__in": self.series,
            "date__gte": self.start,
            "date__lte": self.end,
            "period": self.period,
        }
        prices = current(self.as_of).filter(**{k: v for k, v in filters.items() if v})
        return prices.order_by("series", "date", "period")


def parse_as_of(text: str) -> datetime:
    """UTC unless it has an offset. A date alone means the end of that day."""
    try:
        # An offset's + arrives as a space when an address was not escaped.
        at = cells.parse_datetime(re.sub(r"(?<=\d)(T[\d:.]+) (?=\d\d:?\d\d$)", r"\1+", text))
    except TableError:
        if ":" in text:
            raise
        at = datetime.combine(cells.parse_date(text), time.max)
    return at if at.tzinfo else at.replace(tzinfo=UTC)


def after(prices: QuerySet[Price], series: str, day: date, period: str) -> QuerySet[Price]:
    """Those that follow this one, in a query's order."""
    later = Q(series__gt=series) | Q(date__gt=day) | Q(date=day, period__gt=period)
    return prices.filter(later, series__gte=series)


def in_pages(prices: QuerySet[Price], size: int = 5_000) -> Iterator[Price]:
    """Any number of prices, in reads that are short enough not to hold up a writer."""
    page = list(prices[:size])
    while page:
        yield from page
        last = page[-1]
        page = list(after(prices, last.series, last.date, last.period)[:size])


def price_row(price: Price) -> dict[str, Any]:
    return {
        "series": price.series,
        "date": price.date,
        "period": price.period or None,
        "value": price.value,
        "low": price.low,
        "high": price.high,
        "key": price.key or None,
        "revision": price.revision,
        "published_at": price.published_at,
        "origin": price.origin,
        "note": price.note or None,
    }
