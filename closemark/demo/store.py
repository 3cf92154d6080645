"""The quick way in for the demo's long runs of invented prices."""

from collections.abc import Iterable
from datetime import date, datetime
from decimal import Decimal

from accounts.models import User
from market_data.models import Origin, Price
from market_data.services.store import NewPrice, append_prices

PROVIDER = "Sanderling Prices (invented)"
Quote = tuple[str, date, str, Decimal]  # series, date, period and value


def add_references(actor: User, quotes: Iterable[Quote], now: datetime) -> None:
    """Only those that nobody has imported."""
    by_key = {quote[:3]: quote[3] for quote in quotes}
    codes, since = {code for code, _, _ in by_key}, min(day for _, day, _ in by_key)
    stored = Price.objects.filter(series__in=codes, date__gte=since)
    known = set(stored.values_list("series", "date", "period"))
    new = [
        NewPrice(*key, 1, value, note=PROVIDER, origin=Origin.REFERENCE.value)
        for key, value in by_key.items()
        if key not in known
    ]
    append_prices(new, "prices.imported", actor=actor, now=now, reason="From an invented provider")


def add_history(actor: User, prices: Iterable[NewPrice], now: datetime) -> None:
    new = [price._replace(origin=Origin.IMPORTED.value) for price in prices]
    append_prices(new, "prices.imported", actor=actor, now=now, reason="From an invented archive")
