import json
from datetime import UTC, datetime, time
from pathlib import Path

import msgspec
from django.conf import settings

from publishing.formats.contents import Contents

TEMPLATE = Path(__file__).with_name("issue.typ")


def render_pdf(contents: Contents) -> bytes:
    import typst

    # The text goes in as data, so nothing that a person typed is ever read as markup.
    data = json.dumps(msgspec.to_builtins(contents.document))
    pdf = typst.compile(
        str(TEMPLATE),
        font_paths=[str(settings.FONTS)],
        ignore_system_fonts=True,
        sys_inputs={"issue": data},
        timestamp=datetime.combine(contents.date, time.min, UTC),
    )
    assert isinstance(pdf, bytes)
    return pdf
