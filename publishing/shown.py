"""Prices that an issue prints, or compares with, without publishing them."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date

from django.db.models import QuerySet

from market_data.models import Price
from market_data.prices import BySeries, on_last_dates


def last_prices(stored: QuerySet[Price], codes: Collection[str], day: date) -> BySeries:
    """Each series on its last date on or before `day`."""
    found: BySeries = defaultdict(dict)
    for prices in on_last_dates(stored, codes, day):
        for price in prices.order_by("revision", "pk"):
            found[price.series][price.period] = price
    return dict(found)
