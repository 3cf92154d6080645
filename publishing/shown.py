"""Prices that an issue prints, or compares with, without publishing them."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from datetime import date

from django.db.models import Max, QuerySet

from market_data.models import Price
from market_data.prices import BySeries
from market_data.services.store import NewPrice


def last_prices(stored: QuerySet[Price], codes: Collection[str], day: date) -> BySeries:
    """Each series on its last date on or before `day`."""
    by_date = defaultdict(list)
    earlier = stored.filter(series__in=codes, date__lte=day).order_by()
    for code, last in earlier.values_list("series").annotate(Max("date")):
        by_date[last].append(code)
    found: BySeries = defaultdict(dict)
    for last, sharing in by_date.items():
        for price in stored.filter(series__in=sharing, date=last).order_by("revision", "pk"):
            found[price.series][price.period] = price
    return dict(found)


def as_published(prices: Mapping[str, Price]) -> list[NewPrice]:
    return [
        NewPrice(**{name: getattr(price, name) for name in NewPrice._fields})
        for price in prices.values()
    ]
