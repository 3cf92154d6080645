"""Stops one person's edit from overwriting another's."""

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
        _describe(entry)
        for entry in entries_for(stored)
        if (entry.content["after"] or {}).get("version", 0) > version
    ]
    lines = [
        f"This {stored._meta.verbose_name} changed while you had it open, so nothing was saved.",
        *since,
        "Check yours against that, then send it again.",
    ]
    raise Conflict("\n".join(lines), version=stored.version)


def _describe(entry: Entry) -> str:
    changes = "; ".join(
        f"{name.removesuffix('_id').replace('_', ' ')} from {_shown(before)} to {_shown(after)}"
        for name, before, after in entry.changes()
        if _shown(before) != _shown(after)
    )
    return f"{entry.actor} at {entry.at:%H:%M} UTC: {changes or entry.action}."


def _shown(value: Any) -> str:
    return "blank" if value in (None, "", []) else f"“{value}”"
