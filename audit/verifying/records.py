"""Holds each record that was saved singly to the entries that were written for it."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db.models import Model, QuerySet

from audit.ledger import snapshot
from audit.models import Entry
from audit.verifying.faults import Fault
from audit.verifying.reading import (
    NONSENSE,
    chunks,
    content_of,
    page_size,
    pages_of,
    part,
    readable,
)
from common.transactions import writing


class Save(NamedTuple):
    entry: int
    record_id: str
    before: dict[str, Any]
    after: dict[str, Any]


def faults_in(rows: QuerySet[Any], advance: Callable[[int], object]) -> Iterator[Fault]:
    """Rows that differ from their entries, or have none."""
    for page in pages_of(rows):
        yield from _confirmed(rows.model, [str(pk) for pk in page])
        advance(len(page))


def faults_beside(model: type[Model], in_batch: Callable[[Any], bool]) -> Iterator[Fault]:
    """What `faults_in` leaves: entries with no row, and rows from a batch that were saved since."""
    entries = Entry.objects.filter(record_type=model._meta.label_lower)
    for page in pages_of(entries, "record_id"):
        present = model._base_manager.filter(pk__in=_keys(model, page))
        checked = {str(pk) for pk in present.values_list("pk", flat=True) if not in_batch(pk)}
        rest = [each for each in page if each not in checked]
        yield from _confirmed(model, list({save.record_id: None for save in saves(model, rest)}))


def saves(model: type[Model], ids: Sequence[str]) -> Iterator[Save]:
    """The entries that hold these records' states, oldest first."""
    entries = Entry.objects.filter(record_type=model._meta.label_lower, record_id__in=ids)
    # Sorted here: asked for an order, SQLite may walk the whole ledger instead of the index.
    for chunk in chunks(sorted(entries.values_list("pk", flat=True))):
        rows = Entry.objects.filter(pk__in=chunk).values_list("pk", "record_id", "body")
        for sequence, record_id, body in sorted(rows):
            content = content_of(body)
            after = part(content, "after")
            if str(after.get(model._meta.pk.attname)) == record_id:
                yield Save(sequence, record_id, part(content, "before"), after)


def differences(one: dict[str, Any], other: dict[str, Any]) -> list[str]:
    """Only in the columns that both have, since migrations add and remove them."""
    return [name for name in one if name in other and one[name] != other[name]]


def _confirmed(model: type[Model], ids: Sequence[str]) -> list[Fault]:
    """An edit between two reads looks like a fault, so a suspect is read again under the lock."""
    suspects = list({fault.record_id: None for fault in _compare(model, ids)})
    if not suspects:
        return []
    with writing():
        return list(_compare(model, suspects))


def _compare(model: type[Model], ids: Sequence[str]) -> Iterator[Fault]:
    label = model._meta.label_lower
    last: dict[str, Save] = {}
    for save in saves(model, ids):
        if (earlier := last.get(save.record_id)) and (fault := _break(label, earlier, save)):
            yield fault
        last[save.record_id] = save
    for chunk in chunks(ids, page_size(model)):
        found = readable(model._base_manager.all(), _keys(model, chunk))
        records = {str(pk): record for pk, record in found.items()}
        for pk in chunk:
            if pk not in last:
                yield Fault(label, pk, "inserted", "No ledger entry records it.")
            elif pk not in records:
                entry = last[pk].entry
                yield Fault(label, pk, "removed", f"Entry {entry} records it.", entry)
            elif detail := _alteration(records[pk], last[pk]):
                yield Fault(label, pk, "altered", detail, last[pk].entry)


def _break(label: str, earlier: Save, later: Save) -> Fault | None:
    """An honest edit must not hide an earlier change that went round the ledger."""
    between = f"Between entries {earlier.entry} and {later.entry}"
    if not later.before:
        detail = f"{between} it was removed, and its id was used again."
        return Fault(label, later.record_id, "removed", detail, earlier.entry)
    if changed := differences(earlier.after, later.before):
        detail = f"{between} it changed in {', '.join(changed)}."
        return Fault(label, later.record_id, "altered", detail, earlier.entry)
    return None


def _alteration(record: Model | None, save: Save) -> str:
    try:
        changed = differences(save.after, snapshot(record)) if record else None
    except NONSENSE:
        changed = None
    if changed is None:
        return "It holds a value that cannot be read."
    return f"It differs from entry {save.entry} in {', '.join(changed)}." if changed else ""


def _keys(model: type[Model], ids: Sequence[str]) -> list[Any]:
    keys = []
    for text in ids:
        try:
            keys.append(model._meta.pk.to_python(text))
        except ValidationError:
            continue  # the entry is damaged, which its own check reports
    return keys
