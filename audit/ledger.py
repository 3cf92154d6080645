"""Writes each change with its ledger entry. docs/reference/ledger.md gives the entry's form."""

import secrets
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from typing import Any, TypeVar

from django.contrib.auth.base_user import AbstractBaseUser
from django.db import connection
from django.db.models import Max, Model

from audit import batches
from audit.models import BatchCopy, Entry
from common.canonical import canonical, plain_data
from common.models import Versioned
from proofs import merkle

M = TypeVar("M", bound=Model)

FORMAT = 1
# Stands for a command's operator, or a scheduled task. No user name can hold brackets.
SYSTEM = "(system)"


def save(
    record: M,
    action: str,
    *,
    actor: AbstractBaseUser | None,
    now: datetime,
    reason: str = "",
) -> M:
    """Saves a record, with its history and a ledger entry of its values before and after.

    The entry is filed under the record's `series` and `date`, where it has them.
    """
    _require_transaction()
    adding = record._state.adding
    before = None if adding else snapshot(type(record)._base_manager.get(pk=record.pk))
    if isinstance(record, Versioned):
        record.version = before["version"] + 1 if before else 1
    # django-simple-history reads these, and has no other way to learn them inside a task.
    vars(record).update(_history_user=actor, _history_date=now, _change_reason=reason)
    record.save(force_insert=adding)
    write(
        action,
        actor=actor,
        now=now,
        reason=reason,
        record=record,
        series=getattr(record, "series", ""),
        on=getattr(record, "date", None),
        before=before,
        after=snapshot(record),
    )
    return record


def add_each(
    records: Sequence[Versioned], action: str, *, actor: AbstractBaseUser | None, now: datetime
) -> None:
    """What `save` does for each of many new records of one model, in a few queries."""
    _require_transaction()
    if not records:
        return
    model: Any = type(records[0])
    for record in records:
        record.version = 1
    model._base_manager.bulk_create(records, batch_size=500)
    model.history.bulk_history_create(records, batch_size=500, default_user=actor, default_date=now)
    entries = [
        _entry(
            sequence,
            action,
            actor=actor,
            now=now,
            record=record,
            series=getattr(record, "series", ""),
            on=getattr(record, "date", None),
            after=snapshot(record),
        )
        for sequence, record in enumerate(records, _next_sequence())
    ]
    Entry.objects.bulk_create(entries, batch_size=500)


def add_batch(
    records: Sequence[Model], action: str, *, actor: AbstractBaseUser | None, now: datetime
) -> None:
    """Adds many records of one model, under one entry that holds a digest of them."""
    if not records:
        return
    type(records[0])._base_manager.bulk_create(records, batch_size=500)
    snapshots = [snapshot(record) for record in records]
    key = records[0]._meta.pk.attname
    columns = [key, *(name for name in snapshots[0] if name != key)]
    rows = sorted([values[name] for name in columns] for values in snapshots)
    write_batch(type(records[0]), columns, rows, action, actor=actor, now=now)


def write_batch(
    model: type[Model],
    columns: Sequence[str],
    rows: Sequence[Sequence[object]],
    action: str,
    **details: Any,
) -> None:
    """One entry for rows just added, which takes `write`'s details.

    The first column is the primary key: an integer, by which the rows are in order.
    """
    lines = [batches.line_of(row) for row in rows]
    after = {
        "record_type": model._meta.label_lower,
        "first_id": rows[0][0],
        "last_id": rows[-1][0],
        "columns": columns,
        "digest": batches.digest_of(lines),
    }
    entry = write(action, after=after, **details)
    BatchCopy.objects.create(sequence=entry.sequence, lines=batches.pack(lines))


def write(
    action: str,
    *,
    actor: AbstractBaseUser | None,
    now: datetime,
    reason: str = "",
    record: Model | None = None,
    series: str = "",
    on: date | None = None,
    before: Mapping[str, Any] | None = None,
    after: Mapping[str, Any] | None = None,
) -> Entry:
    """An entry by itself, as for an export.

    `verify` takes an `after` that holds the record's primary key to be the record's new state.
    """
    _require_transaction()
    entry = _entry(
        _next_sequence(),
        action,
        actor=actor,
        now=now,
        reason=reason,
        record=record,
        series=series,
        on=on,
        before=before,
        after=after,
    )
    entry.save(force_insert=True)
    return entry


def _next_sequence() -> int:
    return (Entry.objects.aggregate(last=Max("sequence"))["last"] or 0) + 1


def _entry(
    sequence: int,
    action: str,
    *,
    actor: AbstractBaseUser | None,
    now: datetime,
    record: Model | None,
    series: str,
    on: date | None,
    after: Mapping[str, Any] | None,
    before: Mapping[str, Any] | None = None,
    reason: str = "",
) -> Entry:
    columns = {
        "sequence": sequence,
        "at": now,
        "actor": actor.get_username() if actor else SYSTEM,
        "action": action,
        "record_type": record._meta.label_lower if record else "",
        "record_id": str(record.pk) if record else "",
        "series": series,
        "date": on,
    }
    details = {"reason": reason, "before": before, "after": after}
    # The salt stops anyone who holds a leaf's hash from guessing what it says.
    body = canonical({"format": FORMAT, "salt": secrets.token_hex(16), **columns, **details})
    return Entry(body=body, leaf=leaf_hash(body), **columns)


def leaf_hash(body: str) -> str:
    return merkle.leaf_hash(body.encode()).hex()


def snapshot(record: Model) -> dict[str, Any]:
    """A record's columns. A model lists secrets in `unaudited`, and long texts in `digested`."""
    unaudited = getattr(record, "unaudited", ())
    values = {
        field.attname: getattr(record, field.attname)
        for field in record._meta.concrete_fields
        if field.name not in unaudited
    }
    for name in getattr(record, "digested", ()):
        values[name] = values[name].encode()
    return plain_data(values)


def _require_transaction() -> None:
    if not connection.in_atomic_block:
        raise RuntimeError("A ledger entry must be written inside writing().")
