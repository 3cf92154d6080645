"""Reads the price store."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import date, datetime, timedelta
from functools import reduce
from operator import or_

from django.db.models import Exists, OuterRef, QuerySet

from common.seeking import last_dates
from market_data.models import Price
from methodology.currency import POINTS
from methodology.inputs import CurvePoints, Reading

BySeries = dict[str, dict[str, Price]]  # then by period

# How far back a period's last value is sought, when the previous issue had none.
LOOK_BACK = timedelta(days=400)


def current(as_of: datetime | None = None) -> QuerySet[Price]:
    """The latest revision of each price, or the latest that had been stored by `as_of`."""
    prices = Price.objects.all()
    if as_of:
        prices = prices.filter(published_at__lte=as_of)
    same = {name: OuterRef(name) for name in ("series", "date", "period")}
    return prices.filter(~Exists(prices.filter(**same, revision__gt=OuterRef("revision"))))


def prices_on(codes: Collection[str], day: date) -> BySeries:
    return _by_series(Price.objects.filter(series__in=codes, date=day))


def on_last_dates(
    stored: QuerySet[Price], codes: Collection[str], day: date
) -> Iterator[QuerySet[Price]]:
    """Each series' prices of its last date on or before `day`, in one query for each date."""
    by_date = defaultdict(list)
    for code, last in last_dates(stored.filter(date__lte=day), codes).items():
        by_date[last].append(code)
    for last, sharing in by_date.items():
        yield stored.filter(series__in=sharing, date=last)


def latest_of_each(codes: Collection[str], day: date) -> BySeries:
    """Each series on its last date on or before `day`, in two queries."""
    dated = on_last_dates(Price.objects.all(), codes, day)
    return _by_series(reduce(or_, dated, Price.objects.none()))


def previous_prices(codes: Collection[str], day: date, *, likely: date) -> BySeries:
    """Each series on its last date before `day`, which is usually `likely`."""
    found = _by_series(Price.objects.filter(series__in=codes, date__gte=likely, date__lt=day))
    absent = set(codes) - found.keys()
    found |= latest_of_each(absent, likely - timedelta(days=1))
    for code, prices in found.items():
        latest = max(price.date for price in prices.values())
        found[code] = {period: price for period, price in prices.items() if price.date == latest}
    return found


def last_values(codes: Collection[str], periods: Collection[str], day: date) -> BySeries:
    """Each period's latest value before `day`, passing over any n/a."""
    recent = current().filter(series__in=codes, date__gte=day - LOOK_BACK, date__lt=day)
    return _by_series(recent.filter(period__in=periods, value__isnull=False))


def latest_price(code: str, period: str, day: date) -> Price | None:
    """The latest value on or before `day`."""
    prices = current().filter(series=code, period=period, date__lte=day, value__isnull=False)
    return prices.order_by("-date").first()


def latest_curve(code: str, day: date, stored: QuerySet[Price] | None = None) -> CurvePoints | None:
    stored = Price.objects.all() if stored is None else stored
    points = stored.filter(series=code, period__in=POINTS)
    latest = points.filter(date__lte=day).order_by("-date").first()
    if latest is None:
        return None
    rates = {
        point: price.value
        for point, price in _by_series(points.filter(date=latest.date))[code].items()
        if price.value is not None
    }
    return CurvePoints(latest.date, rates)


def readings(prices: Iterable[Price | None], unit: str) -> dict[str, Reading]:
    return {
        price.period: Reading(price.value, unit, price.date, price.low, price.high)
        for price in prices
        if price and price.value is not None
    }


def _by_series(prices: QuerySet[Price]) -> BySeries:
    found: BySeries = defaultdict(dict)
    for price in sorted(prices, key=lambda price: (price.date, price.revision, price.period)):
        found[price.series][price.period] = price
    return dict(found)
