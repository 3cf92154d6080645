"""The ledger entries behind a pack's records, each with its proof."""

from collections.abc import Iterable, Mapping

from django.db.models import Model

from accounts.models import User
from assessments.models import Assessment, Ruling, Signature
from audit import tree
from audit.models import Entry
from catalogue.models import Version
from compliance.packs.disguise import Named
from compliance.packs.gathering import Gathered
from compliance.packs.layout import Proven
from compliance.packs.tables import Table
from compliance.selectors import entries_hidden_from
from market_data.models import Observation
from publishing.models import Correction, Edition

BATCH = 500


def entries_behind(found: Gathered, tables: Mapping[str, Table], reader: User) -> list[Entry]:
    assessments = Assessment.objects.filter(signature__in=found.signatures)
    records: dict[type[Model], Iterable[int]] = {
        Edition: found.editions,
        Signature: found.signatures,
        Assessment: assessments.values_list("pk", flat=True),
        Correction: found.corrections,
        Version: found.methodology,
        Observation: {row["id"] for row in tables["observations"]},
        Ruling: {row["id"] for row in tables["rulings"]},
    }
    visible = Entry.objects.exclude(entries_hidden_from(reader))
    entries: list[Entry] = []
    for model, keys in records.items():
        ids = list(map(str, keys))
        own = visible.filter(record_type=model._meta.label_lower)
        for start in range(0, len(ids), BATCH):
            entries += own.filter(record_id__in=ids[start : start + BATCH])
    return sorted(entries, key=lambda entry: entry.sequence)


def proven(entries: list[Entry], size: int, sources: Named, found: Gathered) -> list[Proven]:
    proofs = tree.inclusion_proofs([entry.sequence for entry in entries], size)
    public = {"", *(sources.public(each.wording) for each in found.corrections.values())}
    return [
        Proven(
            sequence=entry.sequence,
            action=entry.action,
            record_type=entry.record_type,
            record_id=entry.record_id,
            leaf=entry.leaf,
            body=None if sources.hides and _is_private(entry, public) else entry.body,
            proof=proof,
        )
        for entry, proof in zip(entries, proofs, strict=True)
    ]


def _is_private(entry: Entry, public_reasons: set[str]) -> bool:
    """Even a signature's is: its digest would let companies' keys be found by trying them all."""
    of_an_edition = entry.record_type == Edition._meta.label_lower
    return not (of_an_edition and entry.content["reason"] in public_reasons)
