"""Runs every check."""

import heapq
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.db.models import Model
from tqdm import tqdm

from audit import keyring, keys
from audit.models import BatchCopy, Entry
from audit.verifying import bulk, records
from audit.verifying.checkpoints import TreeCheck
from audit.verifying.entries import EntryCheck
from audit.verifying.faults import Fault
from audit.verifying.reading import NONSENSE, Horizon, pages_of
from common import triggers
from common.refusals import Refusal
from common.terminal import progress_bar
from common.transactions import writing
from proofs.errors import ProofError
from proofs.keys import PublicKey

MOST_FAULTS = 50


@dataclass
class Outcome:
    entries: int = 0
    signed_entries: int = 0
    checkpoints: int = 0
    records: int = 0
    fault_count: int = 0
    faults: list[Fault] = field(default_factory=list)  # the first few, in order


def verify(
    *, trusted: Collection[PublicKey] = (), outside: Mapping[str, str] | None = None
) -> Outcome:
    """`trusted` stands in for this machine's key. `outside` holds notes, by their files' names."""
    outcome = Outcome()

    def counted() -> Iterator[Fault]:
        for fault in _faults(outcome, trusted, outside or {}):
            outcome.fault_count += 1
            yield fault

    outcome.faults = heapq.nsmallest(MOST_FAULTS, counted(), key=lambda fault: fault.rank)
    return outcome


def _faults(
    outcome: Outcome, trusted: Collection[PublicKey], outside: Mapping[str, str]
) -> Iterator[Fault]:
    with writing():  # so that no rotation falls between the two
        held = [] if trusted else [key.public for key in keyring.held()]
        horizon = Horizon.now()
    try:
        desk_keys = _trusted_keys(horizon, trusted, held)
    except (ProofError, *NONSENSE) as error:
        desk_keys = []
        yield Fault("audit.signingkey", "", "untrusted", str(error), 0)
    tree = TreeCheck(horizon, desk_keys)
    yield from tree.hold_to(outside)
    ledger = EntryCheck(horizon, tree)
    with _bar("Ledger entries", horizon.last_ids[Entry]) as bar:
        yield from ledger.faults(bar.update)
    outcome.entries, outcome.checkpoints = ledger.count, tree.count
    outcome.signed_entries = tree.signed_size
    for model in _audited_models(horizon, ledger):
        with _bar(str(model._meta.verbose_name_plural), horizon.last_ids[model]) as bar:
            yield from _table_faults(model, horizon, ledger, bar.update)
        outcome.records += horizon.rows(model).count()
    yield from _stray_copies(horizon, ledger)
    for table in triggers.unprotected_tables():
        detail = "Its triggers are missing or changed. `closemark init` puts them back."
        yield Fault("table", table, "unprotected", detail)


def _trusted_keys(
    horizon: Horizon, trusted: Collection[PublicKey], held: list[PublicKey]
) -> list[PublicKey]:
    if not horizon.keys:
        raise ProofError("The desk has no signing key. If it never had one, run: closemark init")
    if not trusted and not held:
        raise Refusal(
            f"There is no key in {keyring.place()}, and the database's own word is no proof. "
            "Give --key the desk's public key, from a copy kept elsewhere."
        )
    desk_keys = keys.vouched_for(horizon.keys, trusted or held)
    if not trusted and desk_keys[-1] not in held:
        raise ProofError(f"Its present key, {desk_keys[-1].label}, is not in {keyring.place()}.")
    return desk_keys


def _audited_models(horizon: Horizon, ledger: EntryCheck) -> list[type[Model]]:
    named = ledger.saved_types | ledger.batches.keys()
    models = horizon.kept_models() | {m for m in horizon.last_ids if m._meta.label_lower in named}
    return sorted(models - {Entry, BatchCopy}, key=lambda model: model._meta.label_lower)


def _table_faults(
    model: type[Model], horizon: Horizon, ledger: EntryCheck, advance: Callable[[int], object]
) -> Iterator[Fault]:
    written = ledger.batches.get(model._meta.label_lower, [])
    for batch in written:
        yield from bulk.faults_in(model, batch)
        advance(batch.last_id - batch.first_id + 1)
    for rows in bulk.between(model, horizon.last_ids[model], written):
        yield from records.faults_in(rows, advance)
    yield from records.faults_beside(
        model, lambda pk: any(batch.first_id <= pk <= batch.last_id for batch in written)
    )


def _stray_copies(horizon: Horizon, ledger: EntryCheck) -> Iterator[Fault]:
    entries = {batch.entry for written in ledger.batches.values() for batch in written}
    for page in pages_of(horizon.rows(BatchCopy)):
        for pk in sorted(set(page) - entries):
            yield Fault("audit.batchcopy", str(pk), "inserted", "No bulk write has that entry.")


def _bar(what: str, total: object) -> "tqdm[Any]":
    """A damaged table's last id may be no number."""
    known = total if isinstance(total, int) else None
    return progress_bar(what.capitalize(), total=known)
