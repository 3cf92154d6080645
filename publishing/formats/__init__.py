"""The files of an issue."""

from collections.abc import Callable
from typing import NamedTuple

from publishing.formats import sheets
from publishing.formats.contents import Contents
from publishing.formats.data import render_json
from publishing.formats.feed import render_csv
from publishing.formats.pdf import render_pdf
from publishing.formats.workbook import render_xlsx


class Format(NamedTuple):
    content_type: str
    render: Callable[[Contents], bytes]


FORMATS = {
    "pdf": Format("application/pdf", render_pdf),
    "csv": Format("text/csv; charset=utf-8", render_csv),
    "xlsx": Format(sheets.CONTENT_TYPE, render_xlsx),
    "json": Format("application/json", render_json),
}
