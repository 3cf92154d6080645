"""A change as people read it: each figure that it alters, before and after."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from catalogue.models import Change
from catalogue.selectors import catalogue_on
from common.canonical import plain_data


class Difference(NamedTuple):
    kind: str
    code: str
    field: str
    before: str  # "" where there was nothing
    after: str


def differences(change: Change) -> list[Difference]:
    """Against the catalogue that its author saw, so it reads the same for ever."""
    catalogue = catalogue_on(change.effective_date, version=change.based_on_id)
    return [
        Difference(kind, code, *found)
        for kind, entries in json.loads(change.changes).items()
        for code, after in entries.items()
        for found in _compared((), plain_data(getattr(catalogue, kind).get(code)), after)
    ]


def _compared(path: tuple[str, ...], before: Any, after: Any) -> Iterator[tuple[str, str, str]]:
    if isinstance(before or {}, dict) and isinstance(after or {}, dict) and (before or after):
        before, after = before or {}, after or {}
        for name in before | after:
            yield from _compared((*path, name), before.get(name), after.get(name))
    elif _shown(before) != _shown(after):
        yield " › ".join(path).replace("_", " "), _shown(before), _shown(after)


def _shown(value: Any) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case list() | tuple():
            return "; ".join(map(_shown, value))
        case dict():
            return ", ".join(f"{name} {_shown(item)}" for name, item in value.items())
    return str(value)
