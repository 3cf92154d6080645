"""Searches the ledger."""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from datetime import UTC, datetime, time, timedelta
from typing import Any

from django.db.models import Max, Q, QuerySet

from accounts.models import User
from audit.models import Entry
from common.seeking import values_of
from common.templatetags.desk import happening
from compliance.selectors import entries_hidden_from
from compliance.trail.related import about_observations, observations_of
from market_data.models import Observation

# No read looks at more entries than this: on SQLite a long read can hold up every writer.
WINDOW = 20_000
BATCH = 101
INDEXED = ("series", "action", "person")  # each with the sequence
FEW_DAYS = timedelta(days=14)

Filters = Mapping[str, Any]

CONDITIONS = {
    "text": lambda text: Q(body__icontains=_as_stored(text)),
    "person": lambda name: _one_of("actor", lambda each: each.lower() == name.lower()),
    "action": lambda words: _one_of("action", lambda each: _spaced(words) in _spaced(each)),
    "record_type": lambda label: Q(record_type=label.lower()),
    "record_id": lambda number: Q(record_id=number),
    "series": lambda code: Q(series=code.lower()),
    "date": lambda day: Q(date=day),
    "start": lambda day: Q(at__gte=datetime.combine(day, time.min, UTC)),
    "end": lambda day: Q(at__lte=datetime.combine(day, time.max, UTC)),
}


def matching(filters: Filters, *, reader: User, before: int | None = None) -> Iterator[Entry]:
    """Newest first, in short reads."""
    conditions = _conditions(filters)
    entries = Entry.objects.filter(*conditions.values()).exclude(entries_hidden_from(reader))
    top = (Entry.objects.aggregate(last=Max("sequence"))["last"] or 0) + 1
    top = top if before is None else min(top, before)
    if (few := _few(conditions, filters)) is not None:
        found = _among(entries, few, top)
    else:
        leading = next((conditions[name] for name in INDEXED if name in conditions), Q())
        found = _in_windows(entries, leading, top)
    yield from (entry for entry in found if _says(entry, filters.get("text", "")))


def _few(conditions: dict[str, Q], filters: Filters) -> Q | None:
    """A condition that an index answers, and that few enough entries meet to list them."""
    if "record_type" in filters and "record_id" in filters:
        return conditions["record_id"] & conditions.get("record_type", Q())
    if "date" in filters:
        return conditions["date"]
    if "start" in filters and "end" in filters and filters["end"] - filters["start"] <= FEW_DAYS:
        return conditions["start"] & conditions["end"]
    return None


def _among(entries: QuerySet[Entry], few: Q, top: int) -> Iterator[Entry]:
    listed = Entry.objects.filter(few).values_list("sequence", flat=True)
    sequences = sorted((each for each in listed if each < top), reverse=True)
    for start in range(0, len(sequences), BATCH):
        batch = entries.filter(sequence__in=sequences[start : start + BATCH])
        yield from batch.order_by("-sequence")


def _in_windows(entries: QuerySet[Entry], leading: Q, top: int) -> Iterator[Entry]:
    """After a window that runs out, it skips to the next entry that meets `leading`."""
    candidates = Entry.objects.filter(leading).order_by("-sequence").values_list("pk", flat=True)
    while top > 1:
        window = entries.filter(sequence__lt=top, sequence__gte=top - WINDOW)
        batch = list(window.order_by("-sequence")[:BATCH])
        yield from batch
        top = batch[-1].sequence if len(batch) == BATCH else top - WINDOW
        if leading and top > 1 and len(batch) < BATCH:
            top = (candidates.filter(sequence__lt=top).first() or 0) + 1


def _one_of(column: str, fits: Callable[[str], bool]) -> Q:
    """An index finds a list of values, but not a pattern."""
    return Q(**{f"{column}__in": list(filter(fits, values_of(Entry, column)))})


def _conditions(filters: Filters) -> dict[str, Q]:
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
    return found


def _spaced(action: str) -> str:
    """So that an action is found by its code, or by its words as a page shows them."""
    return happening(action).lower()


def _as_stored(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)[1:-1]


def _says(entry: Entry, text: str) -> bool:
    """A search for digits must not find them in the random salt."""
    return _as_stored(text).casefold() in entry.body.replace(entry.content["salt"], "").casefold()
