"""Carries the difference between two layouts into an issue as it went out.

Both layouts are made now, so whatever else has happened since (a deal amended, a tender awarded)
is the same in both, and the issue keeps its own version of it.
"""

from collections import Counter
from typing import Any, TypeVar, cast

import msgspec

from common.charts import Point, Trace
from publishing.document import Cell, Figure, Headline, Section, Table

T = TypeVar("T")


def patched(original: T, before: T, after: T) -> T:
    if before == after:
        return original
    if original == before or isinstance(after, Cell) or _reshaped(original, before, after):
        return after
    if isinstance(after, msgspec.Struct):
        fields = {
            name: patched(*(getattr(each, name) for each in (original, before, after)))
            for name in after.__struct_fields__
        }
        return type(after)(**fields)
    if type(after) is tuple:
        return cast(T, _patched_items(*map(_by_name, (original, before, after))))
    return after


def _reshaped(*versions: Any) -> bool:
    """A table's cells can be matched only under the same columns."""
    shapes = {(type(each), each.columns if isinstance(each, Table) else ()) for each in versions}
    return len(shapes) > 1


def _patched_items(
    original: dict[Any, Any], before: dict[Any, Any], after: dict[Any, Any]
) -> tuple[Any, ...]:
    items = dict(original)
    for name in before.keys() - after.keys():
        items.pop(name, None)
    for name, item in after.items():
        if name in items and name in before:
            items[name] = patched(items[name], before[name], item)
        elif item != before.get(name):
            items[name] = item
    return tuple(items.values())


def _by_name(items: Any) -> dict[Any, Any]:
    """Items with one name, such as a row's cells, are told apart by their order."""
    seen: Counter[object] = Counter()
    found = {}
    for item in items:
        name = _name(item)
        seen[name] += 1
        found[name, seen[name]] = item
    return found


def _name(item: object) -> object:
    match item:
        case Section(title=name) | Table(title=name) | Headline(name=name) | Trace(name):
            return name
        case Figure():
            return item.chart.title
        case Point(position):
            return position
        case (Cell(text=name), *_):
            return name
    return item if isinstance(item, str) else None
