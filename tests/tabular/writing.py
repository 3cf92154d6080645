"""Makes the files that the tests read."""

import io
import zipfile
from datetime import date

import pytest
import xlsxwriter

from tabular.errors import TableError
from tabular.prices import read_prices


def as_bytes(data):
    return data.encode() if isinstance(data, str) else data


def prices(data, **options):
    """A file's prices as (date, value) text, so that lost or added digits show."""
    return [(str(row.date), str(row.value)) for row in read_prices(as_bytes(data), **options).rows]


def refusal(data, **options):
    with pytest.raises(TableError) as caught:
        read_prices(as_bytes(data), **options)
    return str(caught.value)


def workbook(sheets, *, top=0, left=0):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        dated = book.add_format({"num_format": "dd/mm/yyyy hh:mm"})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for y, row in enumerate(rows, top):
                for x, cell in enumerate(row, left):
                    if isinstance(cell, str) and cell.startswith("#"):
                        sheet.write_formula(y, x, "=1/0", None, cell)
                    else:
                        sheet.write(y, x, cell, dated if isinstance(cell, date) else None)
    return buffer.getvalue()


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()
