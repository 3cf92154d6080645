"""Reads in short queries, which hold up no writer, and copes with values that are nonsense."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from django.apps import apps
from django.db import DataError, connection
from django.db.models import BinaryField, Model, QuerySet

from audit.keys import stored_keys
from audit.models import SigningKey
from common.models import Kept
from common.transactions import writing

T = TypeVar("T")

PAGE = 500
# What reading or converting raises when a column holds something that its field cannot.
NONSENSE = (ArithmeticError, AttributeError, DataError, LookupError, TypeError, ValueError)


@dataclass(frozen=True)
class Horizon:
    """Where each table ended at one instant. What the desk adds later waits for the next run."""

    last_ids: dict[type[Model], Any]
    keys: list[SigningKey]

    @classmethod
    @writing()
    def now(cls) -> "Horizon":
        """In one query, since every writer waits meanwhile."""
        models = apps.get_models()
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT {', '.join(map(_last_id, models))}")
            return cls(dict(zip(models, cursor.fetchone(), strict=True)), stored_keys())

    def rows(self, model: type[Model]) -> QuerySet[Any]:
        last = self.last_ids[model]
        rows = model._base_manager.all()
        return rows.none() if last is None else rows.filter(pk__lte=last)

    def kept_models(self) -> set[type[Model]]:
        return {model for model in self.last_ids if issubclass(model, Kept)}


def _last_id(model: type[Model]) -> str:
    return f'(SELECT MAX("{model._meta.pk.column}") FROM "{model._meta.db_table}")'


def page_size(model: type[Model]) -> int:
    if any(isinstance(field, BinaryField) for field in model._meta.concrete_fields):
        return 4
    return 20 if getattr(model, "digested", ()) else PAGE


def pages_of(rows: QuerySet[Any], column: str = "pk", size: int = PAGE) -> Iterator[list[Any]]:
    """A column's distinct values, in order."""
    values = rows.order_by(column).values_list(column, flat=True).distinct()
    page = list(values[:size])
    while page:
        yield page
        page = list(values.filter(**{f"{column}__gt": page[-1]})[:size])


def chunks(items: Sequence[T], size: int = PAGE) -> Iterator[Sequence[T]]:
    return (items[start : start + size] for start in range(0, len(items), size))


def readable(rows: QuerySet[Any], ids: Sequence[Any]) -> dict[Any, Any]:
    """Those rows by id, with None for one that is there but cannot be read.

    `rows` gives records, or tuples that start with the id.
    """
    if isinstance(ids, range):
        wanted = rows.filter(pk__gte=ids.start, pk__lt=ids.stop)
    else:
        wanted = rows.filter(pk__in=ids)
    try:
        return {row[0] if isinstance(row, tuple) else row.pk: row for row in wanted}
    except NONSENSE:
        if len(ids) == 1:
            return {ids[0]: None}
    return {pk: row for one in ids for pk, row in readable(rows, [one]).items()}


def content_of(body: object) -> dict[str, Any]:
    """An entry's body as data, or nothing if it is damaged."""
    try:
        content = json.loads(body)  # type: ignore[arg-type]
    except NONSENSE:
        return {}
    return content if isinstance(content, dict) else {}


def part(content: dict[str, Any], name: str) -> dict[str, Any]:
    return content[name] if isinstance(content.get(name), dict) else {}
