"""Prices that an issue prints, or compares with, without publishing them."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date

from django.db.models import QuerySet

from common.seeking import last_dates
from market_data.models import Price
from market_data.prices import BySeries


def last_prices(stored: QuerySet[Price], codes: Collection[str], day: date) -> BySeries:
    """Each series on its last date on or before `day`."""
    by_date = defaultdict(list)
    for code, last in last_dates(stored.filter(date__lte=day), codes).items():
        by_date[last].append(code)
    found: BySeries = defaultdict(dict)
    for last, sharing in by_date.items():
        for price in stored.filter(series__in=sharing, date=last).order_by("revision", "pk"):
            found[price.series][price.period] = price
    return dict(found)
