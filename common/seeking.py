"""Reads whose cost does not grow with a table's history.

`GROUP BY` and `DISTINCT` read every row of each group. These seek one row of each in an index.
"""

from collections.abc import Collection
from datetime import date

from django.core.exceptions import EmptyResultSet
from django.db import connection
from django.db.models import Model, QuerySet
from django.db.models.expressions import RawSQL


def first_dates(rows: QuerySet, codes: Collection[str]) -> dict[str, date]:
    return _seek(rows.order_by("date"), codes)


def last_dates(rows: QuerySet, codes: Collection[str]) -> dict[str, date]:
    """`rows` need an index that starts with `series` and `date`. A series with none is absent."""
    return _seek(rows.order_by("-date"), codes)


def _seek(ordered: QuerySet, codes: Collection[str]) -> dict[str, date]:
    if not codes:
        return {}
    # Both databases call the first column of a VALUES list `column1`.
    one = ordered.filter(series=RawSQL("wanted.column1", [])).values("date")[:1]
    try:
        sql, parameters = one.query.sql_with_params()
    except EmptyResultSet:
        return {}
    wanted = ", ".join(["(%s)"] * len(codes))
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT column1, ({sql}) FROM (VALUES {wanted}) AS wanted", [*parameters, *codes]
        )
        return {code: date.fromisoformat(str(day)) for code, day in cursor.fetchall() if day}


def values_of(model: type[Model], column: str) -> list[str]:
    """Each value of an indexed column that has few, with one seek for each."""
    table, column = map(connection.ops.quote_name, (model._meta.db_table, column))
    with connection.cursor() as cursor:
        cursor.execute(
            f"""WITH RECURSIVE found (value) AS (
                SELECT (SELECT min({column}) FROM {table})
                UNION ALL
                SELECT (SELECT min({column}) FROM {table} WHERE {column} > found.value)
                FROM found WHERE found.value IS NOT NULL
            ) SELECT value FROM found WHERE value IS NOT NULL"""
        )
        return [value for (value,) in cursor.fetchall()]
