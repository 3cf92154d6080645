"""The child process that opens a workbook: bytes on standard input, JSON lines out.

Each line is an object that starts a sheet or reports an error, or a batch of numbered rows.
"""

import io
import json
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from itertools import islice
from typing import Any

from tabular import limits
from tabular.errors import TableError
from tabular.sheet import place


def main() -> None:
    _limit_resources()
    from python_calamine import CalamineError, PasswordError

    try:
        room = limits.UNPACKED_BYTES
        for message in _messages(_show_errors(sys.stdin.buffer.read())):
            room -= sys.stdout.write(json.dumps(message) + "\n")
            if room < 0:  # one long text can be shared by a million cells
                raise TableError("The workbook is too large when opened. Split it up.")
    except TableError as error:
        print(json.dumps({"error": str(error)}))
    except PasswordError:
        print(json.dumps({"error": "The workbook has a password. Save a copy without one."}))
    except CalamineError:
        sys.exit(1)


def _limit_resources() -> None:
    with suppress(ImportError):  # Windows has only the parent's time limit
        import resource

        for kind, most in (
            (resource.RLIMIT_CORE, 0),
            (resource.RLIMIT_CPU, limits.WORKBOOK_SECONDS),
            (resource.RLIMIT_AS, limits.WORKBOOK_MEMORY_BYTES),
        ):
            with suppress(ValueError, OSError):
                resource.setrlimit(kind, (most, most))


def _show_errors(data: bytes) -> bytes:
    """Marks an XLSX's error cells as text. Otherwise #REF! would arrive as an innocent blank."""
    if not data.startswith(b"PK"):
        return data
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sheets = (name for name in archive.namelist() if name.startswith("xl/worksheets/"))
        faulty = {name for name in sheets if b' t="e"' in archive.read(name)}
        if not faulty:
            return data
        with zipfile.ZipFile(copy := io.BytesIO(), "w") as rewritten:
            for name in archive.namelist():
                part = archive.read(name)
                if name in faulty:
                    part = re.sub(rb'(<(?:\w+:)?c [^<>]*?\bt=)"e"', rb'\1"str"', part)
                rewritten.writestr(name, part)
    return copy.getvalue()


def _messages(data: bytes) -> Iterator[object]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    height = cells = 0
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_name(about.name)
        if sheet.end is None:
            continue
        height += sheet.height
        cells += sheet.height * sheet.width
        limits.check_size(height, cells)
        name = about.name.replace("\0", "")
        yield {"name": name, "hidden": about.visible != SheetVisibleEnum.Visible}
        rows = _rows(name, sheet.iter_rows())
        while batch := list(islice(rows, 200)):
            yield batch


def _rows(name: str, rows: Iterator[list[Any]]) -> Iterator[object]:
    for line, row in enumerate(rows, 1):
        cells = [_cell(value) for value in row]
        if any(isinstance(cell, str) and "\0" in cell for cell in cells):
            raise TableError(f"{place(name, line)}: a cell holds a NUL character. Retype it.")
        if any(cell != "" for cell in cells):
            yield line, cells


def _cell(value: object) -> str | float:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        return value
    if isinstance(value, datetime):  # held as a fraction of a day, so 16:30 may fall a hair short
        return str((value + timedelta(milliseconds=500)).replace(microsecond=0))
    return str(value).strip()


if __name__ == "__main__":
    main()
