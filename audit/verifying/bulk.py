"""Holds the rows of each bulk write, prices among them, to the digest in its entry."""

import json
import zlib
from collections.abc import Iterator, Sequence
from heapq import merge
from itertools import groupby
from typing import Any, NamedTuple

import msgspec
from django.db.models import Model, QuerySet

from audit import batches
from audit.ledger import snapshot
from audit.models import BatchCopy
from audit.verifying.faults import Fault
from audit.verifying.reading import NONSENSE, page_size, readable
from audit.verifying.records import differences, saves

# Enough to tell a person which price or screening is meant. None of them names a source.
IDENTIFYING = ("series", "date", "period")
DAMAGED = (EOFError, OSError, zlib.error, *NONSENSE)

Values = dict[str, Any]


class Batch(msgspec.Struct, frozen=True):
    entry: int
    record_type: str
    first_id: int
    last_id: int
    columns: tuple[str, ...]
    digest: str

    @classmethod
    def described_by(cls, entry: int, after: Values) -> "Batch | None":
        if "first_id" not in after:
            return None
        try:
            return msgspec.convert(after | {"entry": entry}, cls)
        except msgspec.ValidationError:
            return None


class Line(NamedTuple):
    id: int
    is_stored: bool
    text: bytes  # empty if the row cannot be read


def faults_in(model: type[Model], batch: Batch) -> Iterator[Fault]:
    copy = _intact_copy(batch)
    if copy is None:
        problem = "altered" if BatchCopy.objects.filter(pk=batch.entry).exists() else "removed"
        detail = "It is not the copy that its entry holds a digest of."
        yield Fault("audit.batchcopy", str(batch.entry), problem, detail, batch.entry)
    if batches.digest_of(line.text or b"?" for line in _stored(model, batch)) == batch.digest:
        return
    if copy is not None:
        yield from _row_faults(model, batch, copy)
        return
    detail = f"One of them differs from entry {batch.entry}."
    ids = f"{batch.first_id} to {batch.last_id}"
    yield Fault(batch.record_type, ids, "altered", detail, batch.entry)


def between(model: type[Model], last_id: Any, written: Sequence[Batch]) -> Iterator[QuerySet[Any]]:
    """The stretches of a table that no batch covers, each with one bound at either end."""
    rest = rows = model._base_manager.all()
    for batch in sorted(written, key=lambda batch: batch.first_id):
        yield rest.filter(pk__lt=batch.first_id)
        rest = rows.filter(pk__gt=batch.last_id)
    if last_id is not None:
        yield rest.filter(pk__lte=last_id)


def _intact_copy(batch: Batch) -> bytes | None:
    try:
        copy = bytes(BatchCopy.objects.get(pk=batch.entry).lines)
        return copy if batches.digest_of(batches.unpack(copy)) == batch.digest else None
    except (BatchCopy.DoesNotExist, *DAMAGED):
        return None


def _columns(model: type[Model], batch: Batch) -> list[str]:
    present = {field.attname for field in model._meta.concrete_fields}
    return [name for name in batch.columns if name in present]


def _stored(model: type[Model], batch: Batch) -> Iterator[Line]:
    columns = _columns(model, batch)
    table = model._base_manager.all()
    # Tuples are much quicker, but only a record's snapshot digests its long texts.
    source = table if getattr(model, "digested", ()) else table.values_list(*columns)
    size = page_size(model)
    for start in range(batch.first_id, batch.last_id + 1, size):
        page = range(start, min(start + size, batch.last_id + 1))
        for pk, row in sorted(readable(source, page).items()):
            yield Line(pk, True, _line(row, columns))


def _line(row: Any, columns: list[str]) -> bytes:
    try:
        if isinstance(row, Model):
            values = snapshot(row)
            row = [values[name] for name in columns]
        return batches.line_of(row) if row else b""
    except NONSENSE:
        return b""


def _row_faults(model: type[Model], batch: Batch, copy: bytes) -> Iterator[Fault]:
    columns = _columns(model, batch)
    written = (Line(json.loads(text)[0], False, text) for text in batches.unpack(copy))
    for pk, group in groupby(merge(written, _stored(model, batch)), key=lambda line: line.id):
        texts = {line.is_stored: line.text for line in group}
        was = _values(batch.columns, texts.get(False))
        now = _values(columns, texts.get(True))
        if was and now and not differences(was, now):
            continue
        # A row that was saved again has entries of its own, and the first says how it stood.
        if was and (later := next(saves(model, [str(pk)]), None)):
            now = later.before or None
        if finding := _finding(was, now, batch.entry):
            yield Fault(batch.record_type, str(pk), *finding, batch.entry)


def _values(columns: Sequence[str], text: bytes | None) -> Values | None:
    if text is None:
        return None
    return dict(zip(columns, json.loads(text), strict=True)) if text else {}


def _finding(was: Values | None, now: Values | None, entry: int) -> tuple[str, str] | None:
    if was is None:
        return "inserted", f"Entry {entry} does not record it."
    name = " ".join(str(was[column]) for column in IDENTIFYING if was.get(column))
    recorded = f"Entry {entry} records it" + (f" as {name}" if name else "")
    if now is None:
        return "removed", f"{recorded}."
    if not now:
        return "altered", f"{recorded}. It now holds a value that cannot be read."
    changes = [_change(column, was[column], now[column]) for column in differences(was, now)]
    return ("altered", f"{recorded}: {'; '.join(changes)}.") if changes else None


def _change(column: str, was: object, now: object) -> str:
    if column not in ("value", "low", "high"):
        return f"{column} differs"
    return f"{column} was {was or 'n/a'}, and is {now or 'n/a'}"
