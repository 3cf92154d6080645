from collections.abc import Sequence
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from accounts.models import User
from common.refusals import Refusal
from common.summary import Summary
from market_data.services.price_imports import import_prices
from tabular.prices import PriceFile, PriceRow

# Somewhere it is already tomorrow.
FURTHEST_ZONE = timedelta(hours=14)


class Typed(NamedTuple):
    series: str
    period: str
    value: Decimal | None


def store_typed_prices(
    *, actor: User, now: datetime, on: date, prices: Sequence[Typed], provider: str = ""
) -> Summary:
    """As if they had come in a file, with a row for each. Blanks are passed over."""
    if on > (now + FURTHEST_ZONE).date():
        raise Refusal(f"{on} has not come yet. Check the date.", field="date")
    rows = [
        PriceRow(line, price.series, on, price.period, price.value)
        for line, price in enumerate(prices, 1)
        if price.value is not None
    ]
    if not rows:
        raise Refusal("Type at least one price.")
    file = PriceFile(rows, skipped={}, monthly=False)
    return import_prices(actor=actor, now=now, file=file, origin="the keyboard", provider=provider)
