"""Makes a pack. It reads only records that never change, so it needs the lock just briefly."""

import json
import zipfile
from datetime import date, datetime
from io import BytesIO
from typing import NamedTuple

import msgspec

from accounts.access import require
from accounts.models import OVERSEERS, User
from audit import batches, keys, ledger, signing
from audit.models import BatchCopy
from catalogue.selectors import Catalogues
from common.canonical import plain_data
from common.refusals import Refusal
from common.spreadsheets import csv_lines
from common.transactions import writing
from compliance.packs import layout, summary
from compliance.packs.disguise import Disguised, Named
from compliance.packs.entries import entries_behind, proven
from compliance.packs.gathering import Gathered, gather
from compliance.packs.tables import Table, tables_of
from proofs import notes
from proofs.errors import ProofError
from proofs.manifests import File
from publishing.models import Edition


class Pack(NamedTuple):
    name: str
    content: bytes


class _Archive:
    """Compresses each file as it comes, and keeps its digest for the manifest."""

    def __init__(self) -> None:
        self._buffer = BytesIO()
        self._zip = zipfile.ZipFile(self._buffer, "w", zipfile.ZIP_DEFLATED)
        self.files: dict[str, File] = {}

    def add(self, name: str, content: str | bytes) -> None:
        content = content.encode() if isinstance(content, str) else content
        self._zip.writestr(name, content)
        self.files[name] = File.of(content)

    def closed(self) -> bytes:
        self._zip.close()
        return self._buffer.getvalue()


def make_pack(
    *, actor: User, now: datetime, series: str, start: date, end: date, pseudonyms: bool
) -> Pack:
    require(actor, *OVERSEERS)
    series = _code_of(series)
    if start > end:
        raise Refusal(f"{start} is after {end}. Swap them.", field="end")
    signer = keys.signer()
    found = gather(series, start, end)
    if not found.published:
        cure = "Choose other dates, or one of the desk's own series."
        raise Refusal(f"The desk published no price of {series} from {start} to {end}. {cure}")
    sources = Disguised() if pseudonyms else Named()
    archive, tables = _Archive(), tables_of(found, sources)
    _add_records(archive, found, tables, sources)
    checkpoint = _add_proofs(archive, found, tables, sources, actor, now)
    manifest = layout.Manifest(
        series, start, end, now, pseudonyms, archive.files, checkpoint, signer.handovers
    )
    archive.add("summary.pdf", summary.render(manifest, found, tables, actor))
    archive.add(layout.MANIFEST, notes.sign(f"{layout.HEADING}{_json(manifest)}", signer.key))
    pack = Pack(f"evidence-{series}-{start:%Y%m%d}-{end:%Y%m%d}.zip", archive.closed())
    with writing():
        require(actor, *OVERSEERS)
        made = {"from": start, "to": end, "pseudonyms": pseudonyms, "zip": pack.content}
        ledger.write(
            "evidence-pack.made", actor=actor, now=now, series=series, after=plain_data(made)
        )
    return pack


def _code_of(series: str) -> str:
    """A series that has ended is in an earlier state of the catalogue."""
    states = Catalogues().since(date.min)
    holding = [each for each in states if series.strip().lower() in each.series]
    return (holding or states)[-1].find_series(series).code


def _add_records(
    archive: _Archive, found: Gathered, tables: dict[str, Table], sources: Named
) -> None:
    for name, rows in tables.items():
        if rows:
            lines = csv_lines(list(rows[0]), (list(row.values()) for row in rows))
            archive.add(f"{name}.csv", "".join(lines))
    archive.add("methodology.json", _json(found.methodology))
    for pk, signature in sorted(found.signatures.items()):
        archive.add(layout.inputs_file(pk), sources.inputs(signature))
    for pk in sorted({each.edition for each in found.published if each.signature is None}):
        archive.add(layout.snapshot_file(pk), Edition.objects.only("inputs").get(pk=pk).inputs)
    records = layout.Records(
        prices=found.published,
        method_versions={pk: each.method_version for pk, each in found.signatures.items()},
        corrections={pk: each.values for pk, each in found.corrections.items()},
    )
    archive.add(layout.RECORDS, _json(records))


def _add_proofs(
    archive: _Archive,
    found: Gathered,
    tables: dict[str, Table],
    sources: Named,
    actor: User,
    now: datetime,
) -> str:
    """Returns the checkpoint that they lead to."""
    entries = entries_behind(found, tables, actor)
    checkpoint = signing.sign_checkpoint(now=now)
    try:
        archive.add(layout.LEDGER, _json(proven(entries, checkpoint.size, sources, found)))
    except ProofError as error:
        raise Refusal(f"{error} Run: closemark verify") from None
    for entry in entries:
        if (entry.content["after"] or {}).get("record_type") == "market_data.price":
            lines = batches.unpack(BatchCopy.objects.get(pk=entry.sequence).lines)
            archive.add(layout.batch_file(entry.sequence), b"".join(lines))
    return checkpoint.note


def _json(data: object) -> str:
    return json.dumps(msgspec.to_builtins(data, str_keys=True), indent=1) + "\n"
