"""The few values of an entry that matter in a list. Its own page shows them all."""

import re
from collections.abc import Sequence

from audit.models import Entry
from compliance.trail.changes import Change, fields_of

MOST_SHOWN = 6
DIGEST = re.compile(r"[0-9a-f]{64}")
TIME = re.compile(r"(\d{4}-\d\d-\d\d)T(\d\d:\d\d):\d\d(?:\.\d+)?(?:Z|\+00:00)")


def gist(entry: Entry, changes: Sequence[Change]) -> list[Change]:
    """In the order of the record's own fields, which puts the chief ones first."""
    order, routine = _fields(entry)
    kept = [
        Change(each.field, _short(each.before), _short(each.after))
        for each in changes
        if _root(each) not in routine and not _says_nothing(each, entry)
    ]
    return sorted(kept, key=lambda each: order.get(_root(each), 0))[:MOST_SHOWN]


def _fields(entry: Entry) -> tuple[dict[str, int], set[str]]:
    routine = {"series", "date", "revision", "changed by"}
    if not (fields := fields_of(entry)):
        return {}, set()
    order = {field.name.replace("_", " "): place for place, field in enumerate(fields)}
    return order, routine - {"series", "date"} if entry.content["before"] else routine


def _says_nothing(change: Change, entry: Entry) -> bool:
    """A digest, or what the entry's line shows already."""
    stamp = change.field.endswith(" at") and _short(change.after) == _short(entry.content["at"])
    is_reason = bool(change.after) and change.after == entry.content["reason"]
    return stamp or is_reason or bool(DIGEST.search(change.after or change.before))


def _root(change: Change) -> str:
    return change.field.partition(" › ")[0]


def _short(text: str) -> str:
    return TIME.sub(r"\1 \2 UTC", text)
