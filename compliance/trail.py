"""Searches and exports the ledger."""

import json
import re
from collections.abc import Iterator, Mapping
from datetime import UTC, datetime, time
from typing import Any

from django.db.models import Max, Q

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.models import Entry
from common.canonical import canonical
from common.spreadsheets import csv_lines
from common.transactions import writing
from compliance.related import about_observations, observations_of
from compliance.selectors import entries_hidden_from
from market_data.models import Observation

# No read looks at more entries than this: on SQLite a long read can hold up every writer.
WINDOW = 20_000
BATCH = 101
COLUMNS = ("sequence", "at", "actor", "action", "record_type", "record_id", "series", "date")

Filters = Mapping[str, Any]

CONDITIONS = {
    "text": lambda text: Q(body__icontains=_as_stored(text)),
    "person": lambda name: Q(actor__iexact=name),
    "action": lambda start: Q(action__startswith=start.lower()),
    "record_type": lambda label: Q(record_type=label.lower()),
    "record_id": lambda number: Q(record_id=number),
    "series": lambda code: Q(series=code.lower()),
    "date": lambda day: Q(date=day),
    "start": lambda day: Q(at__gte=datetime.combine(day, time.min, UTC)),
    "end": lambda day: Q(at__lte=datetime.combine(day, time.max, UTC)),
}


def matching(filters: Filters, *, reader: User, before: int | None = None) -> Iterator[Entry]:
    """Newest first, in short reads."""
    entries = Entry.objects.filter(*_conditions(filters))
    entries = entries.exclude(entries_hidden_from(reader))
    top = (Entry.objects.aggregate(last=Max("sequence"))["last"] or 0) + 1
    top = top if before is None else min(top, before)
    while top > 1:
        window = entries.filter(sequence__lt=top, sequence__gte=top - WINDOW)
        batch = list(window.order_by("-sequence")[:BATCH])
        yield from (entry for entry in batch if _says(entry, filters.get("text", "")))
        top = batch[-1].sequence if len(batch) == BATCH else top - WINDOW


def _conditions(filters: Filters) -> list[Q]:
    """A date takes in its evidence, and an observation takes in what was added to it."""
    found = {name: CONDITIONS[name](value) for name, value in filters.items()}
    if "date" in filters:
        evidence = observations_of(filters["date"], filters.get("series", "").lower())
        found["date"] = found["date"] & found.pop("series", Q()) | about_observations(evidence)
    number = str(filters.get("record_id", ""))
    is_observation = filters.get("record_type", "").lower() == Observation._meta.label_lower
    if is_observation and re.fullmatch(r"[0-9]{1,18}", number):
        del found["record_type"]
        found["record_id"] = about_observations([int(number)])
    return list(found.values())


@writing()
def export(*, actor: User, now: datetime, filters: Filters) -> Iterator[str]:
    """Records the export, and returns the CSV lines of all that matched until then."""
    require(actor, Role.COMPLIANCE)
    own = ledger.write("audit.exported", actor=actor, now=now, after={"filters": filters})
    rows = map(_row, matching(filters, reader=actor, before=own.sequence))
    return csv_lines([*COLUMNS, "reason", "before", "after", "leaf", "body"], rows)


def _row(entry: Entry) -> list[object]:
    values = (entry.content["before"], entry.content["after"])
    return [
        *(getattr(entry, name) for name in COLUMNS),
        entry.content["reason"],
        *(None if each is None else canonical(each) for each in values),
        entry.leaf,
        entry.body,
    ]


def _as_stored(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)[1:-1]


def _says(entry: Entry, text: str) -> bool:
    """A search for digits must not find them in the random salt."""
    return _as_stored(text).casefold() in entry.body.replace(entry.content["salt"], "").casefold()
