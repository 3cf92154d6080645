"""Prices as the text that users are given, which the database prints many times sooner than we."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

import msgspec
from django.core.exceptions import EmptyResultSet, FullResultSet
from django.db import connection
from django.db.models import QuerySet

from market_data.models import Price


class StoredPrice(NamedTuple):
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


COLUMNS = StoredPrice._fields
Printed = tuple[Any, ...]  # a StoredPrice as `plain_data` would give it

# Amounts are stored as they are printed.
_PRINTING = {name: f"NULLIF(\"{name}\", '')" for name in ("period", "key", "note")}
_PRINTING["date"] = 'CAST("date" AS text)'
_INSTANT = {
    "sqlite": "replace(substr(published_at || '.000000', 1, 26), ' ', 'T') || 'Z'",
    "postgresql": """to_char(published_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')""",
}


def printed(prices: QuerySet[Price], order: Sequence[str], most: int, *more: str) -> list[Printed]:
    """The first `most` in the order of an index, with any `more` columns at the end.

    Only the filter comes from the ORM, whose other work would be much of a page's time.
    """
    try:
        where, parameters = prices.query.get_compiler(prices.db).compile(prices.query.where)
    except EmptyResultSet:
        return []
    except FullResultSet:
        where, parameters = "true", []
    table = Price._meta.db_table
    printing = _PRINTING | {"published_at": _INSTANT[connection.vendor]}
    columns = ", ".join(printing.get(name, f'"{name}"') for name in (*COLUMNS, *more))
    keys = ", ".join(f'{table}."{name}"' for name in order)
    rest = f"FROM {table} WHERE {where} ORDER BY {keys} LIMIT {most:d}"
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # It would rather read every series between two dates, and sort the few wanted.
            cursor.execute(f"SET LOCAL enable_sort = off; SELECT {columns} {rest}", parameters)
            return cursor.fetchall()
        # As one text, since Python's SQLite gives way to other threads at every row that it reads.
        rows = f"SELECT json_array({columns}) AS line {rest}"
        cursor.execute(f"SELECT group_concat(line) FROM ({rows})", parameters)
        return msgspec.json.decode(f"[{cursor.fetchone()[0] or ''}]", type=list[Printed])


def typed(row: Printed) -> StoredPrice:
    series, day, period, *amounts, key, revision, at, origin, note = row
    value, low, high = (each and Decimal(each) for each in amounts)
    on, stored_at = date.fromisoformat(day), datetime.fromisoformat(at)
    return StoredPrice(series, on, period, value, low, high, key, revision, stored_at, origin, note)
