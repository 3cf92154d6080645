"""The pack's PDF: the same records as its CSV files, for a person to read."""

import json
from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import msgspec
from django.conf import settings

from accounts.models import User
from catalogue.selectors import this_desk
from common.canonical import plain_data
from common.templatetags.desk import moment, working
from compliance.packs.gathering import Gathered
from compliance.packs.layout import Manifest
from compliance.packs.tables import Table
from proofs import notes
from proofs.checkpoints import TreeHead
from publishing.formats.glyphs import spelt_out

TEMPLATE = Path(__file__).with_name("summary.typ")
# Each table's columns in the PDF. Those that end in "*" take up the spare width.
COLUMNS = {
    "prices": "series date period value low high key revision origin published_at*",
    "corrections": "series date cause wording* rationale* proposed_by approved_by published_at",
    "rationales": "series date period rationale*",
    "observations": (
        "series date id kind delivery time source* price unit normalised_price status reasons*"
    ),
    "rulings": "series date observation_id ruling on reason* second_tests* ruled_by ruled_at",
    "signatures": (
        "series date prepared_by reviewed_by signed_by signed_at method_version reliance_review*"
    ),
}


def render(manifest: Manifest, found: Gathered, tables: Mapping[str, Table], actor: User) -> bytes:
    import typst

    desk = this_desk()
    data = {
        "title": _cell(found.names.get(manifest.series, manifest.series)),
        "label": desk.demo_label if desk and desk.is_demo else "",
        "facts": [[name, _cell(text)] for name, text in _facts(manifest, found, actor)],
        "tables": [
            *(_table(name, tables[name], columns.split()) for name, columns in COLUMNS.items()),
            _table("methodology", _methodology(found), ["series", "version", "definition*"]),
        ],
    }
    # The text goes in as data, so nothing that a person typed is ever read as markup.
    pdf = typst.compile(
        str(TEMPLATE),
        font_paths=[str(settings.FONTS)],
        ignore_system_fonts=True,
        sys_inputs={"pack": json.dumps(data)},
    )
    assert isinstance(pdf, bytes)
    return pdf


def _facts(manifest: Manifest, found: Gathered, actor: User) -> Iterator[tuple[str, str]]:
    head = TreeHead.parse(notes.unverified_text(manifest.checkpoint))
    yield "Desk", str(this_desk() or head.origin)
    yield "Series", f"{manifest.series}, in {found.units.get(manifest.series, 'its unit')}"
    yield "Dates", f"{manifest.start_date} to {manifest.end_date}"
    if components := sorted({price.series for price in found.prices} - {manifest.series}):
        yield "Components", ", ".join(components)
    yield "Made", f"By {actor.username}, {moment(manifest.made_at)}"
    hidden = "Under pseudonyms that hold for this pack alone. The desk's own notes are withheld."
    yield "Sources", hidden if manifest.pseudonyms else "Named. Keep this pack confidential."
    yield "Ledger", f"{head.origin}, {head.size:,} entries, root {head.root.hex()}"
    yield "To check it", "closemark verify_pack PACK.zip --key desk.pub"


def _table(name: str, rows: Table, columns: list[str]) -> dict[str, Any]:
    """Leaves out a column that is empty throughout."""
    kept = [each for each in columns if any(_text(row, each) for row in rows)]
    return {
        "title": name.capitalize(),
        "headings": [each.rstrip("*").replace("_", " ").capitalize() for each in kept],
        "wide": [each.endswith("*") for each in kept],
        "rows": [[_text(row, each) for each in kept] for row in rows],
    }


def _text(row: Mapping[str, Any], column: str) -> str:
    value = row[column.rstrip("*")]
    return "n/a" if column == "value" and value is None else _cell(value)


def _cell(value: object) -> str:
    if isinstance(value, datetime):
        return moment(value)
    if isinstance(value, Decimal):
        return working(value)
    return "" if value is None else spelt_out(str(plain_data(value)))


def _methodology(found: Gathered) -> Table:
    """Each definition once, under the first catalogue version that had it."""
    rows: dict[str, dict[str, Any]] = {}
    for version, definitions in sorted(found.methodology.items()):
        for code, entry in sorted(definitions.items()):
            text = "\n".join(_settings(msgspec.to_builtins(entry)))
            rows.setdefault(text, {"series": code, "version": version, "definition": text})
    return list(rows.values())


def _settings(entry: dict[str, Any]) -> Iterator[str]:
    """One to a line."""
    series = entry["series"]
    settings = series | series.get("rules", {}) | {"region": entry.get("region")}
    for name, setting in settings.items():
        if name not in ("code", "rules") and setting is not None:
            yield f"{name.replace('_', ' ').capitalize()}: {_in_words(setting)}"


def _in_words(data: object) -> str:
    if isinstance(data, dict):
        return "; ".join(f"{name.replace('_', ' ')}: {_nested(data[name])}" for name in data)
    return ", ".join(map(_nested, data)) if isinstance(data, list | tuple) else str(data)


def _nested(data: object) -> str:
    return f"({_in_words(data)})" if isinstance(data, dict) else _in_words(data)
