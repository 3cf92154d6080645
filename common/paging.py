"""Long lists, newest first, paged by key so that a page costs the same however old the desk is."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from django.db.models import Model, QuerySet
from django.http import HttpRequest

M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Page(Generic[M]):
    rows: list[M]
    older: int | None  # the `before` of the next page; `parts/older.html` links to it


def before_of(request: HttpRequest) -> int | None:
    text = request.GET.get("before", "")
    return int(text) if text.isdecimal() and len(text) < 19 else None


def newest_first(request: HttpRequest, records: QuerySet[M], size: int = 100) -> Page[M]:
    if (before := before_of(request)) is not None:
        records = records.filter(pk__lt=before)
    rows = list(records.order_by("-pk")[: size + 1])
    return Page(rows[:size], rows[size - 1].pk if len(rows) > size else None)
