"""Checks a pack as an auditor holds it: its signature, its files, its proofs and its prices."""

import hashlib
import json
import zipfile
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from compliance.packs import layout
from methodology.errors import MethodologyError
from methodology.graph import Snapshot
from methodology.inputs import Inputs
from methodology.versions import Digits, digits_of, reassess, recalculate
from proofs import handovers, merkle, notes
from proofs.checkpoints import TreeHead
from proofs.downloads import DAMAGED
from proofs.errors import ProofError
from proofs.keys import PublicKey
from proofs.manifests import File
from publishing.corrections.values import corrected

LARGEST_MANIFEST = 2**24


class Checked(NamedTuple):
    manifest: layout.Manifest
    faults: list[str]
    entries: int = 0
    withheld: int = 0  # entries that are proved by their leaf alone
    prices: int = 0


def check(path: Path, keys: Iterable[PublicKey]) -> Checked:
    try:
        with zipfile.ZipFile(path) as archive:
            manifest, head = _manifest(archive, keys)
            if faults := list(_file_faults(archive, manifest)):
                return Checked(manifest, faults)
            return _Contents(archive, manifest).check(head)
    except OSError as error:
        raise ProofError(f"Cannot read {path}: {error.strerror or error}.") from None
    except ProofError as error:
        raise ProofError(f"{path} cannot be trusted. {error}") from None
    except (*DAMAGED, msgspec.MsgspecError, KeyError):
        raise ProofError(f"{path} is damaged, or is not an evidence pack.") from None


def _manifest(
    archive: zipfile.ZipFile, keys: Iterable[PublicKey]
) -> tuple[layout.Manifest, TreeHead]:
    with archive.open(layout.MANIFEST) as file:
        note = file.read(LARGEST_MANIFEST).decode(errors="replace")
    text = notes.unverified_text(note)
    if not text.startswith(layout.HEADING):
        raise ProofError("Its manifest is not an evidence pack's.")
    manifest = msgspec.json.decode(text.removeprefix(layout.HEADING), type=layout.Manifest)
    trusted = handovers.with_successors(keys, manifest.handovers)
    notes.verified_text(note, trusted)
    return manifest, TreeHead.parse(notes.verified_text(manifest.checkpoint, trusted))


def _file_faults(archive: zipfile.ZipFile, manifest: layout.Manifest) -> Iterator[str]:
    names = archive.namelist()
    if len(set(names)) < len(names):
        yield "It holds two files of one name."
    for name in sorted(set(names) - {layout.MANIFEST, *manifest.files}):
        yield f"{name!r} is unlisted."
    for name, listed in manifest.files.items():
        if name not in names:
            yield f"{name!r} is missing."
            continue
        with archive.open(name) as file:
            if File.of(file.read(listed.size + 1)) != listed:
                yield f"{name!r} is altered."


class _Contents:
    """The desk signed these files. This holds the desk to its own ledger and methods."""

    def __init__(self, archive: zipfile.ZipFile, manifest: layout.Manifest) -> None:
        self.read, self.manifest = archive.read, manifest
        self.records = msgspec.json.decode(self.read(layout.RECORDS), type=layout.Records)
        self.entries = msgspec.json.decode(self.read(layout.LEDGER), type=list[layout.Proven])
        self.bodies: dict[tuple[str, str], list[dict[str, Any]]] = {}
        for body in (json.loads(each.body) for each in self.entries if each.body):
            self.bodies.setdefault((body["record_type"], body["record_id"]), []).append(body)
        self.withheld = {(e.record_type, e.record_id) for e in self.entries if e.body is None}
        # Prices come in order of edition, so one of each is enough to keep.
        self._results = lru_cache(1)(self._calculated)
        self._batches = lru_cache(1)(self._stored_by)

    def check(self, head: TreeHead) -> Checked:
        faults = [
            f"Entry {entry.sequence} is not in the signed ledger."
            for entry in self.entries
            if not _is_proved(entry, head)
        ]
        for price in self.records.prices:
            try:
                self._require_recorded(price)
                if (digits := self._replayed(price)) != price.digits:
                    raise ProofError(f"Replay gives {digits or 'no price'}, not {price.digits}.")
            except (ProofError, MethodologyError) as error:
                name = f"{price.series} {price.date} {price.period}, revision {price.revision}"
                faults.append(f"{name}: {error}")
        withheld = sum(entry.body is None for entry in self.entries)
        return Checked(self.manifest, faults, len(self.entries), withheld, len(self.records.prices))

    def _require(self, record_type: str, pk: int, **fields: object) -> None:
        """That the ledger records these values, unless pseudonyms keep its entry closed."""
        record = (record_type, str(pk))
        if self.manifest.pseudonyms and record in self.withheld:
            return
        states = (body["after"] or {} for body in self.bodies.get(record, ()))
        if not any(fields.items() <= state.items() for state in states):
            raise ProofError(f"The ledger does not record {record_type} {pk} as the pack has it.")

    def _require_recorded(self, price: layout.Published) -> None:
        if self.manifest.pseudonyms and ("publishing.edition", str(price.edition)) in self.withheld:
            return
        row = self._batches(price.edition).get(price.sequence, {})
        figures = [row.get(name) or "" for name in ("value", "low", "high", "key")]
        named = [row.get(name) for name in ("series", "date", "period", "revision")]
        same = named == [price.series, str(price.date), price.period, price.revision]
        if not same or (*figures, row["judgement"]) != price.digits:
            raise ProofError("The ledger does not record it as the pack has it.")

    def _stored_by(self, edition: int) -> dict[int, dict[str, Any]]:
        rows = {}
        for body in self.bodies.get(("publishing.edition", str(edition)), ()):
            if "columns" in (after := body["after"] or {}):
                lines = self.read(layout.batch_file(body["sequence"]))
                if hashlib.sha256(lines).hexdigest() == after["digest"]:
                    for row in map(json.loads, lines.splitlines()):
                        rows[row[0]] = dict(zip(after["columns"], row, strict=True))
        return rows

    def _replayed(self, price: layout.Published) -> Digits | None:
        if price.signature is None:
            return self._results(price.edition).get((price.series, price.period))
        text = self.read(layout.inputs_file(price.signature))
        version = self.records.method_versions[price.signature]
        signed = {"series": price.series, "date": str(price.date), "method_version": version}
        self._require("assessments.signature", price.signature, inputs=_digest(text), **signed)
        inputs = msgspec.json.decode(text, type=Inputs)
        values = reassess(inputs, version).values
        for pk in price.corrections:
            self._require("publishing.correction", pk, values=self.records.corrections[pk])
            values = corrected(values, self.records.corrections[pk], inputs.rules)
        return next((digits_of(each) for each in values if each.period == price.period), None)

    def _calculated(self, edition: int) -> dict[tuple[str, str], Digits]:
        text = self.read(layout.snapshot_file(edition))
        self._require("publishing.edition", edition, inputs=_digest(text))
        results = recalculate(msgspec.json.decode(text, type=Snapshot))
        return {(code, each.period): digits_of(each) for code in results for each in results[code]}


def _is_proved(entry: layout.Proven, head: TreeHead) -> bool:
    leaf = bytes.fromhex(entry.leaf)
    if entry.body is not None and merkle.leaf_hash(entry.body.encode()) != leaf:
        return False
    return merkle.is_included(leaf, entry.sequence - 1, entry.proof, size=head.size, root=head.root)


def _digest(content: bytes) -> str:
    return f"sha256:{hashlib.sha256(content).hexdigest()}"
