"""The few values of an entry that matter in a list. Its own page shows them all."""

import re
from collections.abc import Sequence

from audit.models import Entry
from compliance.trail.changes import Change, fields_of, label_of
from sources.models import Company, Contact

MOST_SHOWN = 6
DIGEST = re.compile(r"[0-9a-f]{64}")
TIME = re.compile(r"(\d{4}-\d\d-\d\d)T(\d\d:\d\d):\d\d(?:\.\d+)?(?:Z|\+00:00)")


def gist(entry: Entry, changes: Sequence[Change]) -> list[Change]:
    """In the order of the record's own fields, which puts the chief ones first."""
    order = {label_of(field): place for place, field in enumerate(fields_of(entry))}
    left_out = _left_out(entry)
    kept = [
        Change(each.field, _short(each.before), _short(each.after))
        for each in changes
        if _root(each) not in left_out and not _says_nothing(each, entry)
    ]
    return sorted(kept, key=lambda each: order.get(_root(each), 0))[:MOST_SHOWN]


def names_a_source(entry: Entry) -> bool:
    """A list says who a source is only in the sources' own records."""
    return entry.record_type.startswith("sources.")


def _left_out(entry: Entry) -> set[str]:
    fields = fields_of(entry)
    labels = {"revision", "changed by", "preparers", "idempotency key"} if fields else set()
    if fields and not entry.content["before"]:
        labels |= {"series", "date"}  # its line shows them
    if not names_a_source(entry):
        labels |= {label_of(each) for each in fields if each.related_model in (Company, Contact)}
    return labels


def _says_nothing(change: Change, entry: Entry) -> bool:
    """A digest, or what the entry's line shows already."""
    stamp = change.field.endswith(" at") and _short(change.after) == _short(entry.content["at"])
    is_reason = bool(change.after) and change.after == entry.content["reason"]
    return stamp or is_reason or bool(DIGEST.search(change.after or change.before))


def _root(change: Change) -> str:
    return change.field.partition(" › ")[0]


def _short(text: str) -> str:
    return TIME.sub(r"\1 \2 UTC", text)
