"""An issue as one JSON object. Prices are strings, and a missing value is null."""

from typing import Any

import orjson

from common.canonical import plain_data
from publishing.document import Table
from publishing.formats import feed
from publishing.formats.contents import Contents


def render_json(contents: Contents) -> bytes:
    document = contents.document
    issue = {
        "report": contents.report,
        "date": contents.date,
        "revision": contents.revision,
        "title": document.title,
        "desk": document.desk or None,
        "label": document.label or None,
        "revised": document.revised,
        "notices": document.notices,
        "commentary": [
            {"headline": story.headline, "paragraphs": story.paragraphs}
            for story in document.stories
        ],
        "prices": [
            {name: None if value == "" else value for name, value in row.items()}
            for row in feed.records(contents)
        ],
        "tables": [_table(table) for table in document.tables],
    }
    return orjson.dumps(issue, default=plain_data, option=orjson.OPT_APPEND_NEWLINE)


def _table(table: Table) -> dict[str, Any]:
    """As it is printed."""
    groups = [group.heading for group in table.groups for _ in range(group.span)]
    groups += [""] * (len(table.columns) - len(groups))
    headings = zip(groups, table.columns, strict=False)
    return {
        "title": table.title,
        "unit": table.unit or None,
        "note": table.note or None,
        "columns": [f"{group} {column.heading}".strip() for group, column in headings],
        "rows": [[f"{cell.text} {cell.aside}".strip() for cell in row] for row in table.rows],
    }
