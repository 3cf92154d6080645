"""A series' prices over time, one to a date: a fixed period, or whichever was the front one."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime

from django.db.models import QuerySet

from common.wording import period_name
from market_data.front import delivery, period_order
from market_data.models import Price
from publishing.entitlements import Reader

FRONT, FRONT_MONTH = "", "front-month"
ROLLING = {FRONT: "Front period", FRONT_MONTH: "Front month"}


def readable(reader: Reader, code: str) -> QuerySet[Price]:
    """Every revision."""
    return Price.objects.filter(reader.prices({code}), series=code)


def last_date(prices: QuerySet[Price]) -> date | None:
    return prices.order_by("-date").values_list("date", flat=True).first()


def period_label(period: str) -> str:
    return ROLLING.get(period) or period_name(period)


@dataclass(frozen=True)
class Line:
    prices: dict[date, Price]  # oldest first
    dates: set[date]  # on which the series had any period
    periods: set[str]  # all that it had


def line_of(
    reader: Reader, code: str, period: str, start: date, end: date, as_of: datetime | None = None
) -> Line:
    stored = readable(reader, code).filter(date__range=(start, end))
    if as_of:
        stored = stored.filter(published_at__lte=as_of)
    # Keys alone, since most of a long curve's rows are passed over.
    days: dict[date, dict[str, int]] = defaultdict(dict)
    keys = stored.order_by("date", "period", "revision").values_list("date", "period", "pk")
    for day, label, sequence in keys:
        days[day][label] = sequence
    chosen = {
        day: labels[found]
        for day, labels in days.items()
        if (found := _choose(labels, period)) is not None
    }
    rows = Price.objects.in_bulk(chosen.values())
    periods = {label for labels in days.values() for label in labels}
    return Line({day: rows[sequence] for day, sequence in chosen.items()}, set(days), periods)


def revisions_of(prices: Iterable[Price]) -> dict[date, list[Price]]:
    """For those of a line that were ever revised, each revision, oldest first."""
    periods = {price.date: price for price in prices}
    if not periods:
        return {}
    stored = Price.objects.filter(series=periods[min(periods)].series)
    revised = stored.filter(date__range=(min(periods), max(periods)), revision__gt=1)
    found: dict[date, list[Price]] = defaultdict(list)
    for price in stored.filter(date__in=revised.values("date")).order_by("sequence"):
        if price.date in periods and periods[price.date].period == price.period:
            found[price.date].append(price)
    return {day: each for day, each in found.items() if len(each) > 1}


def is_month(label: str) -> bool:
    return (period := delivery(label)) is not None and period.kind == "month"


def _choose(labels: Iterable[str], period: str) -> str | None:
    if period not in ROLLING:
        return period if period in labels else None
    return min(filter(is_month, labels) if period else labels, key=period_order, default=None)
