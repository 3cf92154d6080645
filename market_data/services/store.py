"""The only way into the price store."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from django.db import connection
from django.db.models import Max, Model

from accounts.models import User
from audit import ledger
from common.canonical import plain_data
from common.transactions import writing
from market_data.models import Origin, Price


class NewPrice(NamedTuple):
    series: str
    date: date
    period: str
    revision: int
    value: Decimal | None
    low: Decimal | None = None
    high: Decimal | None = None
    key: str = ""
    judgement: bool = False
    note: str = ""
    origin: str = Origin.PUBLISHED.value


COLUMNS = ("sequence", *NewPrice._fields, "published_at")


@writing()
def append_prices(
    prices: Sequence[NewPrice],
    action: str,
    *,
    actor: User | None,
    now: datetime,
    reason: str = "",
    record: Model | None = None,
) -> None:
    """Numbers the prices without a gap, and writes one ledger entry with a digest of them."""
    if not prices:
        return
    first = (Price.objects.aggregate(last=Max("sequence"))["last"] or 0) + 1
    rows = [[sequence, *plain_data(price)] for sequence, price in enumerate(prices, first)]
    _insert(rows, now)
    codes = {price.series for price in prices}
    dates = {price.date for price in prices}
    ledger.write_batch(
        Price,
        COLUMNS,
        [[*row, now] for row in rows],
        action,
        actor=actor,
        now=now,
        reason=reason,
        record=record,
        series=min(codes) if len(codes) == 1 else "",
        on=min(dates) if len(dates) == 1 else None,
    )


def _insert(rows: list[list[object]], now: datetime) -> None:
    """Plain SQL, as building a model for each row would take most of the time."""
    stamp = connection.ops.adapt_datetimefield_value(now)
    names = ", ".join(map(connection.ops.quote_name, COLUMNS))
    slots = f"({', '.join(['%s'] * len(COLUMNS))})"
    size = 999 // len(COLUMNS)  # the most parameters that every SQLite accepts
    with connection.cursor() as cursor:
        for start in range(0, len(rows), size):
            batch = rows[start : start + size]
            cursor.execute(
                f"INSERT INTO {Price._meta.db_table} ({names}) "
                f"VALUES {', '.join([slots] * len(batch))}",
                [value for row in batch for value in (*row, stamp)],  # type: ignore[misc]
            )
