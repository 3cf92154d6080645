"""The only way into the price store."""

import csv
import io
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import cache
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
    rows, stamp = _as_plain_data(prices, first), plain_data(now)
    _insert(rows, now)
    codes = {price.series for price in prices}
    dates = {price.date for price in prices}
    ledger.write_batch(
        Price,
        COLUMNS,
        [(*row, stamp) for row in rows],
        action,
        actor=actor,
        now=now,
        reason=reason,
        record=record,
        series=min(codes) if len(codes) == 1 else "",
        on=min(dates) if len(dates) == 1 else None,
    )


def _as_plain_data(prices: Sequence[NewPrice], first: int) -> list[tuple[object, ...]]:
    """Numbered from `first`. Only dates and decimals need the work."""
    printed_date = cache(plain_data)
    rows: list[tuple[object, ...]] = []
    for sequence, price in enumerate(prices, first):
        code, day, period, revision, value, low, high, *rest = price
        amounts = _digits(value), _digits(low), _digits(high)
        rows.append((sequence, code, printed_date(day), period, revision, *amounts, *rest))
    return rows


def _digits(amount: Decimal | None) -> str | None:
    return None if amount is None else Decimal.__format__(amount, "f")  # never a float's


def _insert(rows: list[tuple[object, ...]], now: datetime) -> None:
    """Plain SQL, as building a model for each row would take most of the time."""
    stamp = str(connection.ops.adapt_datetimefield_value(now))
    stamped = ((*row, stamp) for row in rows)
    table = f"{Price._meta.db_table} ({', '.join(map(connection.ops.quote_name, COLUMNS))})"
    with connection.cursor() as cursor:
        if connection.vendor != "postgresql":
            slots = ", ".join(["%s"] * len(COLUMNS))
            cursor.executemany(f"INSERT INTO {table} VALUES ({slots})", stamped)  # type: ignore[arg-type]
            return
        text = io.StringIO()
        csv.writer(text, quoting=csv.QUOTE_ALL).writerows(stamped)
        text.seek(0)
        with connection.wrap_database_errors:
            options = "FORMAT csv, FORCE_NULL (value, low, high)"
            cursor.copy_expert(f"COPY {table} FROM STDIN ({options})", text)
