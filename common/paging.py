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


def newest_first(request: HttpRequest, records: QuerySet[M], size: int = 100) -> Page[M]:
    before = request.GET.get("before", "")
    if before.isdecimal() and len(before) < 19:
        records = records.filter(pk__lt=int(before))
    rows = list(records.order_by("-pk")[: size + 1])
    return Page(rows[:size], rows[size - 1].pk if len(rows) > size else None)
