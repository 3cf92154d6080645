"""Knows a file by its content, and opens it into sheets."""

import gzip
import io
import lzma
import re
import zipfile
import zlib
from pathlib import PurePosixPath

from tabular import limits
from tabular.decoding import decode
from tabular.delimited import IsHeading, read_text, split_single_column
from tabular.errors import TableError, quote
from tabular.sheet import Sheet
from tabular.workbooks import read_workbook

_ZIP, _GZIP, _XLS = b"PK\x03\x04", b"\x1f\x8b", b"\xd0\xcf\x11\xe0"
_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
_NOT_TABLES = {
    "a PDF": rb"%PDF-",
    "a picture": rb"\x89PNG|\xff\xd8\xff|GIF8",
    "a web page or XML": rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table|head|body)",
    "JSON": rb'\s*(\{\s*"|\[\s*[\[{])',
}
_ARCHIVE_FAULTS = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    OSError,
    RuntimeError,
    ValueError,
    OverflowError,
)
_MOST_FILES = 50

# A file's content, or its sheets if it has been opened already.
File = bytes | list[Sheet]


def open_sheets(data: File, is_heading: IsHeading) -> list[Sheet]:
    """Every sheet that holds something. `is_heading` helps to find a text file's separator."""
    if isinstance(data, list):
        return data
    if len(data) > limits.FILE_BYTES:
        raise TableError(limits.too_large())
    sheets: list[Sheet] = []
    rows = cells = 0
    for name, content in _unpack(data).items():
        for sheet in _open(name, content, is_heading):
            sheets.append(split_single_column(sheet, is_heading))
            rows += len(sheet.rows)
            cells += sum(map(len, sheets[-1].rows))
            limits.check_size(rows, cells)
    if not rows:
        raise TableError("The file is empty.")
    return [sheet for sheet in sheets if sheet.rows]


def _open(name: str, data: bytes, is_heading: IsHeading) -> list[Sheet]:
    if data.startswith((_XLS, _ZIP)):
        sheets = read_workbook(data)
        for sheet in sheets:
            sheet.name = f"{name}/{sheet.name}" if name else sheet.name
        return sheets
    for kind, start in _NOT_TABLES.items():
        if re.match(start, data[:1000]):
            raise TableError(
                f"{quote(name) if name else 'The file'} is {kind}, not a table. "
                "Give a CSV, TSV, XLS, XLSX or ODS file, or a zip of one."
            )
    return [read_text(decode(data), name, is_heading)]


def _unpack(data: bytes) -> dict[str, bytes]:
    """The files in an archive by name, or the file itself. A lone file needs no name."""
    try:
        if data.startswith(_GZIP):
            files = {"": gzip.GzipFile(fileobj=io.BytesIO(data)).read(_room(data) + 1)}
            _check_swelling(len(files[""]), data)
        elif data.startswith(_ZIP) and not _is_workbook(data, data):
            files = _unzip(data)
        else:
            return {"": data}
        for content in files.values():
            if content.startswith(_ZIP) and not _is_workbook(content, data):
                raise TableError("The archive holds another zip. Unpack it first.")
    except TableError:
        raise
    except _ARCHIVE_FAULTS:
        raise TableError(
            "The zip or workbook is damaged, cut off or locked with a password. Download it again."
        ) from None
    return {"": files.popitem()[1]} if len(files) == 1 else files


def _is_workbook(data: bytes, upload: bytes) -> bool:
    """Whether a zip is a workbook. Refuses one that swells, before anything is unpacked."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    if len(members) > limits.ZIP_MEMBERS:
        raise TableError(f"The zip or workbook has over {limits.ZIP_MEMBERS:,} parts.")
    _check_swelling(sum(member.file_size for member in members), upload)
    return any(member.filename in _WORKBOOK_PARTS for member in members)


def _unzip(data: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = [member for member in archive.infolist() if _may_be_table(member)]
        names = {member.filename for member in members}
        if len(members) > _MOST_FILES or len(names) < len(members):
            raise TableError(f"The zip holds over {_MOST_FILES} files, or two of one name.")
        if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
            raise TableError("The zip uses an unusual compression. Unpack it first.")
        # Asking for the declared size keeps a member that lies about it from swelling.
        return {m.filename: archive.open(m).read(m.file_size + 1) for m in members}


def _may_be_table(member: zipfile.ZipInfo) -> bool:
    path = PurePosixPath(member.filename.lower())
    clutter = path.name.startswith((".", "readme", "licen")) or "__macosx" in path.parts
    document = path.suffix in (".pdf", ".html", ".json", ".xml", ".md", ".png", ".jpg", ".docx")
    return not (member.filename.endswith("/") or clutter or document)


def _room(data: bytes) -> int:
    return min(limits.UNPACKED_BYTES, max(limits.SWELLING_FROM_BYTES, len(data) * limits.SWELLING))


def _check_swelling(size: int, data: bytes) -> None:
    if size > _room(data):
        raise TableError(
            f"The file is too large when unpacked: it swells past {_room(data) // limits.MB} MB. "
            "Save its table as plain CSV, in parts if need be."
        )
