"""One question to the price store, and one shape of answer, for the commands and the API."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any, NamedTuple

from django.db import connection
from django.db.models import Case, Q, QuerySet, When

from common.refusals import Refusal
from market_data.models import Price
from market_data.prices import current
from tabular import cells
from tabular.errors import TableError

Place = tuple[str, date, str]  # in a query's order

STRIDE = 100_000  # the most rows that one read of the changes looks at


class PriceRow(NamedTuple):
    sequence: int
    series: str
    date: date
    period: str
    value: Decimal | None
    low: Decimal | None
    high: Decimal | None
    key: str
    revision: int
    published_at: datetime
    origin: str
    note: str

    @property
    def place(self) -> Place:
        return self.series, self.date, self.period


@dataclass(frozen=True, kw_only=True)
class PriceQuery:
    series: Sequence[str] = ()
    start: date | None = None
    end: date | None = None
    period: str | None = None
    as_of: datetime | None = None
    allowed: Q = field(default_factory=Q)  # what the reader may see

    def __post_init__(self) -> None:
        if self.start and self.end and self.end < self.start:
            raise Refusal(f"The range ends on {self.end}, before it starts on {self.start}.")

    def prices(self, after: Place | None = None) -> QuerySet[Price]:
        filters = {"date__gte": self.start, "date__lte": self.end, "period": self.period}
        prices = current(self.as_of).filter(**{k: v for k, v in filters.items() if v})
        if self.series:
            prices = prices.filter(series__in=self._series_from(after[0] if after else ""))
        if after:
            series, day, period = after
            later = Q(series__gt=series) | Q(date__gt=day) | Q(date=day, period__gt=period)
            prices = prices.filter(later, series__gte=series)
        return sifted(prices, self.allowed).order_by("series", "date", "period")

    def _series_from(self, first: str) -> Sequence[str]:
        """SQLite would read again those already passed. PostgreSQL may order codes its own way."""
        if connection.vendor == "sqlite":
            return [code for code in self.series if code >= first]
        return self.series


def parse_as_of(text: str) -> datetime:
    """UTC unless it has an offset. A date alone means the end of that day."""
    try:
        # An offset's + arrives as a space when an address was not escaped.
        at = cells.parse_datetime(re.sub(r"(?<=\d)(T[\d:.]+) (?=\d\d:?\d\d$)", r"\1+", text))
    except TableError:
        if ":" in text:
            raise
        at = datetime.combine(cells.parse_date(text), time.max)
    try:
        return at.astimezone(UTC) if at.tzinfo else at.replace(tzinfo=UTC)
    except OverflowError:
        raise Refusal("That time is beyond the calendar. Check its year.") from None


def sifted(prices: QuerySet[Price], wanted: Q) -> QuerySet[Price]:
    """A filter which, inside CASE, cannot tempt the database to sort all history for one page."""
    if not wanted:
        return prices
    return prices.alias(wanted=Case(When(wanted, then=1), default=0)).filter(wanted=1)


def tuples(prices: QuerySet[Price], most: int) -> list[PriceRow]:
    """Several times quicker than models."""
    return list(map(PriceRow._make, prices.values_list(*PriceRow._fields)[:most]))


def in_pages(query: PriceQuery, size: int = 5_000) -> Iterator[PriceRow]:
    """Any number of prices, in reads that are short enough not to hold up a writer."""
    page = tuples(query.prices(), size)
    while page:
        yield from page
        page = tuples(query.prices(after=page[-1].place), size)


def latest_stored() -> tuple[int, datetime | None]:
    """The last sequence, and its time. Writers queue, so every earlier one can be read already."""
    last = Price.objects.order_by("-sequence").values_list("sequence", "published_at").first()
    return last or (0, None)


def stored_between(
    start: int, end: int, allowed: Q, codes: Collection[str] = (), size: int = 5_000
) -> Iterator[PriceRow]:
    """Every revision after `start` and up to `end`, in short reads however few are wanted."""
    wanted = allowed & Q(series__in=codes) if codes else allowed
    prices = sifted(Price.objects.order_by("sequence"), wanted)
    while start < end:
        stop = min(start + STRIDE, end)
        page = tuples(prices.filter(sequence__gt=start, sequence__lte=stop), size)
        yield from page
        start = page[-1].sequence if len(page) == size else stop


def price_row(price: Price | PriceRow) -> dict[str, Any]:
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
