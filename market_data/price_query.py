"""One question to the price store, and one shape of answer, for the commands and the API."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, date, datetime, time

from django.db import connection
from django.db.models import Case, Q, QuerySet, When
from django.db.models.lookups import Exact

from common.refusals import Refusal
from market_data.models import Price
from market_data.price_text import Printed, printed
from market_data.prices import current
from tabular import cells
from tabular.errors import TableError

Place = tuple[str, date, str]  # in a query's order

ORDER = ("series", "date", "period", "revision")
PAGE = 5_000  # rows in a read that is short enough not to hold up a writer
STRIDE = 100_000  # the most rows that one read of the changes looks at
# An offset's + arrives as a space when an address was not escaped.
LOST_PLUS = re.compile(r"(?<=\d)([T ]\d\d:[\d:.]+) (?=\d\d:?\d\d$)")


@dataclass(frozen=True, kw_only=True)
class PriceQuery:
    series: Sequence[str] = ()
    start: date | None = None
    end: date | None = None
    period: str | None = None
    as_of: datetime | None = None
    through: int | None = None  # the last sequence to count
    allowed: Q = field(default_factory=Q)  # what the reader may see
    allowed_dates: tuple[date, date] = (date.min, date.max)  # none outside them is worth reading

    def __post_init__(self) -> None:
        if self.start and self.end and self.end < self.start:
            raise Refusal(f"The range ends on {self.end}, before it starts on {self.start}.")

    def page(self, most: int, after: Place | None = None) -> list[Printed]:
        """The latest revision of each price.

        Few prices have a second, so reading them all is quicker than asking after each one's.
        """
        found: list[Printed] = []
        spare = 10
        while len(found) < most:
            size = most - len(found) + spare
            rows = self._revisions(size, place_of(found[-1]) if found else after)
            found += {row[:3]: row for row in rows}.values()
            if len(rows) < size:
                break
            found.pop()  # it may have a later revision
            spare *= 4
        return found[:most]

    def pages(self) -> Iterator[list[Printed]]:
        """Any number of prices, as they stood at the start however long the reading takes."""
        query = replace(self, through=latest_stored()[0])
        page = query.page(PAGE)
        while page:
            yield page
            page = query.page(PAGE, place_of(page[-1])) if len(page) == PAGE else []

    def exceeds(self, rows: int) -> bool:
        return self._among(current(self.as_of), self.series)[rows:].exists()

    def _revisions(self, most: int, after: Place | None) -> list[Printed]:
        """Each read starts from a place in the index, so that a deep page costs no more."""
        stored = Price.objects.all()
        if after is None:
            return printed(self._among(stored, self.series), ORDER, most)
        code, day, period = after
        rows = []
        if not self.series or code in self.series:
            rest = stored.filter(Q(date__gt=day) | Q(period__gt=period))
            rows = printed(self._among(rest, [code], since=day), ORDER, most)
        others = [each for each in self.series if each != code]
        # SQLite would read again those already passed. PostgreSQL may order codes its own way.
        if connection.vendor == "sqlite":
            others = [each for each in others if each > code]
        if len(rows) < most and (others or not self.series):
            later = self._among(stored.filter(series__gt=code), others)
            rows += printed(later, ORDER, most - len(rows))
        return rows

    def _among(
        self, prices: QuerySet[Price], codes: Sequence[str], since: date = date.min
    ) -> QuerySet[Price]:
        start = max(self.start or date.min, self.allowed_dates[0], since)
        end = min(self.end or date.max, self.allowed_dates[1])
        filters = {
            "series__in": codes,
            "date__gte": start > date.min and start,
            "date__lte": end < date.max and end,
            "period": self.period,
            "published_at__lte": self.as_of,
        }
        stored = Q() if self.through is None else Q(sequence__lte=self.through)
        prices = prices.filter(**{name: value for name, value in filters.items() if value})
        return sifted(prices, self.allowed & stored)


def place_of(row: Printed) -> Place:
    series, day, period = row[:3]
    return series, date.fromisoformat(day), period or ""


def parse_as_of(text: str) -> datetime:
    """UTC unless it has an offset. A date alone means the end of that day."""
    try:
        at = cells.parse_datetime(LOST_PLUS.sub(r"\1+", text))
    except TableError:
        if ":" in text:
            raise
        at = datetime.combine(cells.parse_date(text), time.max)
    try:
        return at.astimezone(UTC) if at.tzinfo else at.replace(tzinfo=UTC)
    except OverflowError:
        raise Refusal("That time is beyond the calendar. Check its year.") from None


def sifted(prices: QuerySet[Price], wanted: Q) -> QuerySet[Price]:
    """A filter which, inside CASE, cannot tempt the database to sort all history for one page.

    It says "not 0", since PostgreSQL expects too few rows of "= 1" to fill a page from the index.
    """
    if not wanted:
        return prices
    return prices.exclude(Exact(Case(When(wanted, then=1), default=0), 0))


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
    prices = sifted(Price.objects.all(), wanted)
    while start < end:
        stop = min(start + STRIDE, end)
        stretch = prices.filter(sequence__gt=start, sequence__lte=stop)
        page = printed(stretch, ["sequence"], size, "sequence")
        if page:
            yield page
        start = page[-1][-1] if len(page) == size else stop
