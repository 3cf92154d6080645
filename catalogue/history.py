"""An entry's versions, and the assumptions that the desk has yet to review."""

import json
from typing import Any, NamedTuple

from catalogue.book import Catalogue
from catalogue.definitions import KINDS
from catalogue.differences import compared, in_full
from catalogue.layers import definition
from catalogue.models import Version


class Revision(NamedTuple):
    version: Version
    rows: list[tuple[str, str, str]]  # a figure, before and after; none for the first
    removed: bool


def history_of(kind: str, code: str) -> list[Revision]:
    """The latest first."""
    mentions = Version.objects.filter(changes__contains=json.dumps(code, ensure_ascii=False))
    versions = mentions.select_related("change__proposed_by", "change__agreed_by")
    found: list[Revision] = []
    before = None
    for version in sorted(versions, key=lambda each: (str(each.effective_date or ""), each.pk)):
        entries = json.loads(version.changes).get(kind, {})
        if code in entries:
            after = entries[code] and in_full(definition(kind, code, entries[code]))
            rows: list[tuple[str, str, str]] = (
                list(compared(before, after)) if before and after else []
            )
            found.insert(0, Revision(version, rows, entries[code] is None))
            before = after
    return found


def assumptions_in(catalogue: Catalogue) -> dict[str, list[tuple[str, str, Any]]]:
    """Each assumption, with the kind, code and definition of every entry that makes it."""
    found: dict[str, list[tuple[str, str, Any]]] = {}
    for kind in KINDS:
        for code, entry in getattr(catalogue, kind).items():
            for text in getattr(entry, "assumptions", ()):
                found.setdefault(text, []).append((kind, code, entry))
    return found
