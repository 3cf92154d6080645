"""One question to the price store, and one shape of answer, for the commands and the API."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, date, datetime, time

from django.db import connection
from django.db.models import Q, QuerySet

from common.refusals import Refusal
from market_data.models import Price
from market_data.price_text import Printed, printed
from market_data.prices import current, sifted
from tabular import cells
from tabular.errors import TableError

Place = tuple[str, date, str]  # in a query's order

PAGE = 5_000  # rows in a read that is short enough not to hold up a writer
STRIDE = 100_000  # the most rows that one read of the changes looks at


@dataclass(frozen=True, kw_only=True)
class PriceQuery:
    series: Sequence[str] = ()
    start: date | None = None
    end: date | None = None
    period: str | None = None
    as_of: datetime | None = None
    through: int | None = None  # the last sequence to count
    allowed: Q = field(default_factory=Q)  # what the reader may see

    def __post_init__(self) -> None:
        if self.start and self.end and self.end < self.start:
            raise Refusal(f"The range ends on {self.end}, before it starts on {self.start}.")

    def prices(self) -> QuerySet[Price]:
        return self._of(self.series, self.start)

    def page(self, most: int, after: Place | None = None) -> list[Printed]:
        """Each read starts from a place in the index, so that a deep page costs no more."""
        if after is None:
            return printed(self.prices(), most)
        code, day, period = after
        rows = []
        if not self.series or code in self.series:
            rest = self._of([code], max(day, self.start or day))
            rows = printed(rest.filter(Q(date__gt=day) | Q(period__gt=period)), most)
        if len(rows) < most:
            rows += printed(self._beyond(code), most - len(rows))
        return rows

    def pages(self) -> Iterator[list[Printed]]:
        """Any number of prices, as they stood at the start however long the reading takes."""
        query = replace(self, through=latest_stored()[0])
        page = query.page(PAGE)
        while page:
            yield page
            page = query.page(PAGE, place_of(page[-1])) if len(page) == PAGE else []

    def exceeds(self, rows: int) -> bool:
        return self.prices()[rows:].exists()

    def _of(self, codes: Sequence[str], start: date | None) -> QuerySet[Price]:
        filters = {
            "series__in": codes,
            "date__gte": start,
            "date__lte": self.end,
            "period": self.period,
        }
        prices = current(self.as_of, through=self.through)
        prices = prices.filter(**{name: value for name, value in filters.items() if value})
        return sifted(prices, self.allowed).order_by("series", "date", "period")

    def _beyond(self, code: str) -> QuerySet[Price]:
        """SQLite would read again those already passed. PostgreSQL may order codes its own way."""
        codes = [each for each in self.series if each != code]
        if connection.vendor == "sqlite":
            codes = [each for each in codes if each > code]
        if self.series and not codes:
            return Price.objects.none()
        return self._of(codes, self.start).filter(series__gt=code)


def place_of(row: Printed) -> Place:
    series, day, period = row[:3]
    return series, date.fromisoformat(day), period or ""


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


def latest_stored() -> tuple[int, datetime | None]:
    """The last sequence, and its time. Writers queue, so every earlier one can be read already."""
    last = Price.objects.order_by("-sequence").values_list("sequence", "published_at").first()
    return last or (0, None)


def stored_between(
    start: int, end: int, allowed: Q, codes: Collection[str] = (), size: int = PAGE
) -> Iterator[list[Printed]]:
    """Every revision after `start` and up to `end`, in short reads however few are wanted.

    Each row ends with its sequence.
    """
    wanted = allowed & Q(series__in=codes) if codes else allowed
    prices = sifted(Price.objects.order_by("sequence"), wanted)
    while start < end:
        stop = min(start + STRIDE, end)
        page = printed(prices.filter(sequence__gt=start, sequence__lte=stop), size, "sequence")
        if page:
            yield page
        start = page[-1][-1] if len(page) == size else stop
