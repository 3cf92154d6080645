"""Stops one person's edit from overwriting another's."""

from collections.abc import Collection, Iterator
from typing import Any, TypeVar

from audit.models import Entry
from audit.selectors import entries_for
from common.models import Versioned
from common.refusals import Conflict

V = TypeVar("V", bound=Versioned)


def unchanged(record: V, version: int) -> V:
    """The record as it is stored, provided that it is still at the version the user saw."""
    stored = type(record)._base_manager.get(pk=record.pk)
    if stored.version == version:
        return stored
    since = [
        _describe(entry, getattr(stored, "bookkeeping", ()))
        for entry in entries_for(stored)
        if (entry.content["after"] or {}).get("version", 0) > version
    ]
    lines = [
        f"This {stored._meta.verbose_name} changed while you had it open, so nothing was saved.",
        *since,
        "Check yours against that, then send it again.",
    ]
    raise Conflict("\n".join(lines), version=stored.version)


def _describe(entry: Entry, bookkeeping: Collection[str]) -> str:
    """A model lists in `bookkeeping` the fields that would tell a person nothing."""
    changes = "; ".join(
        words
        for name, before, after in entry.changes()
        if name not in bookkeeping
        for words in _changes(name.removesuffix("_id").replace("_", " "), before, after)
    )
    return f"{entry.actor} at {entry.at:%H:%M} UTC: {changes or entry.action}."


def _changes(name: str, before: Any, after: Any) -> Iterator[str]:
    if isinstance(before, dict) or isinstance(after, dict):
        before, after = before or {}, after or {}
        for key in sorted(before.keys() | after.keys()):
            yield from _changes(f"{name} {key}", before.get(key), after.get(key))
    elif _shown(before) != _shown(after):
        yield f"{name} from {_shown(before)} to {_shown(after)}"


def _shown(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        value = ", ".join(map(str, value))
    return "blank" if value in (None, "") else f"“{value}”"
