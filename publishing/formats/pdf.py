import json
from datetime import UTC, datetime, time
from pathlib import Path
from typing import Any

import msgspec
from django.conf import settings

from common.canonical import canonical
from common.charts import Chart, draw
from publishing.document import Document
from publishing.formats import glyphs
from publishing.formats.contents import Contents

TEMPLATE = Path(__file__).with_name("issue.typ")
CHART_SIZE = (400, 190)
WIDE_CHART_SIZE = (820, 220)
UNPRINTED = {"listing", "why"}


def render_pdf(contents: Contents) -> bytes:
    import typst

    # The text goes in as data, so nothing that a person typed is ever read as markup.
    data = _for_print(msgspec.to_builtins(contents.document))
    if undrawable(contents.document):
        data["notices"] = [*data.get("notices", ()), glyphs.NOTICE]
    pdf = typst.compile(
        str(TEMPLATE),
        font_paths=[str(settings.FONTS)],
        ignore_system_fonts=True,
        sys_inputs={"issue": json.dumps(data)},
        timestamp=datetime.combine(contents.date, time.min, UTC),
    )
    assert isinstance(pdf, bytes)
    return pdf


def undrawable(document: Document) -> list[str]:
    return glyphs.lacking(canonical(document))


def _for_print(data: Any) -> Any:
    if isinstance(data, str):
        return glyphs.spelt_out(data)
    if isinstance(data, list | tuple):
        return [_for_print(each) for each in data]
    if not isinstance(data, dict):
        return data
    fields = {name: _for_print(value) for name, value in data.items() if name not in UNPRINTED}
    if "chart" in fields:
        size = WIDE_CHART_SIZE if fields.get("wide") else CHART_SIZE
        fields["svg"] = draw(msgspec.convert(fields["chart"], Chart), *size)
    return fields
