"""Prices as the text that users are given, which the database prints many times sooner than we."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

from django.db import connection
from django.db.models import QuerySet
from django.db.models.expressions import RawSQL

from market_data.models import Price


class PriceRow(NamedTuple):
    series: str
    date: date
    period: str | None
    value: Decimal | None
    low: Decimal | None
    high: Decimal | None
    key: str | None
    revision: int
    published_at: datetime
    origin: str
    note: str | None


COLUMNS = PriceRow._fields
Printed = tuple[Any, ...]  # a PriceRow as `plain_data` would give it

_INSTANT = {
    "sqlite": "replace(substr(published_at || '.000000', 1, 26), ' ', 'T') || 'Z'",
    "postgresql": """to_char(published_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')""",
}


def printed(prices: QuerySet[Price], most: int, *more_columns: str) -> list[Printed]:
    sql = {
        "date": 'CAST("date" AS text)',
        "published_at": _INSTANT[connection.vendor],
        **{name: f'"{name}"' for name in ("value", "low", "high")},  # stored as they are printed
        **{name: f"NULLIF(\"{name}\", '')" for name in ("period", "key", "note")},
    }
    columns = (RawSQL(sql[name], ()) if name in sql else name for name in COLUMNS)
    return list(prices.values_list(*columns, *more_columns)[:most])


def typed(row: Printed) -> PriceRow:
    series, day, period, *amounts, key, revision, at, origin, note = row
    value, low, high = (each and Decimal(each) for each in amounts)
    on, stored_at = date.fromisoformat(day), datetime.fromisoformat(at)
    return PriceRow(series, on, period, value, low, high, key, revision, stored_at, origin, note)
