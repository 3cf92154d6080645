"""XLS, XLSX and ODS, opened in a child process because a damaged one can abort its reader."""

import io
import json
import subprocess
import sys
from pathlib import Path

from tabular import limits
from tabular.errors import TableError
from tabular.numbers import StoredNumber
from tabular.sheet import Sheet


def read_workbook(data: bytes) -> list[Sheet]:
    sheets: list[Sheet] = []
    for message in map(json.loads, io.BytesIO(_run_child(data))):
        if isinstance(message, list):
            sheets[-1].lines.extend(line for line, _ in message)
            sheets[-1].rows.extend(tuple(map(_text, cells)) for _, cells in message)
        elif "error" in message:
            raise TableError(message["error"])
        else:
            sheets.append(Sheet(**message))
    return sheets


def _run_child(data: bytes) -> bytes:
    try:
        return subprocess.run(
            [sys.executable, "-m", "tabular.workbook_child"],
            cwd=Path(__file__).parent.parent,
            input=data,
            capture_output=True,
            timeout=limits.WORKBOOK_SECONDS,
            check=True,
        ).stdout
    except (subprocess.CalledProcessError, subprocess.TimeoutExpired):
        raise TableError(
            "The workbook is damaged, cut off or too large to open. "
            "Download it again, or save its table as CSV."
        ) from None


def _text(cell: str | float) -> str:
    # A spreadsheet shows 15 digits. Any beyond them are the noise of binary arithmetic.
    return cell if isinstance(cell, str) else StoredNumber(f"{cell:.15g}")
