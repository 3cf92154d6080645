"""CSV and its kin: finds the separator and splits the rows."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from tabular import limits
from tabular.dates import looks_like_date
from tabular.errors import TableError
from tabular.numbers import looks_like_number
from tabular.sheet import Row, Sheet, filled, place

IsHeading = Callable[[str], bool]

# On a tie the earlier wins, since a comma is the likeliest to be part of a cell.
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n)', re.I)
_SAMPLE = 100_000
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060]")
_FORMULA_TEXT = re.compile(r'="([^"]*)"')


def read_text(text: str, name: str, is_heading: IsHeading) -> Sheet:
    text = _INVISIBLE.sub("", text)
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    separator = declared[1] if declared and declared[1] != '"' else _separator(text, is_heading)
    if separator == "," and re.match(r"[^\r\n]*;[\r\n]", text):
        text = re.sub(r"(?<!;);++(?=[\r\n]|\Z)", "", text)  # padding from a semicolon spreadsheet
    sheet = Sheet(name, separator=separator, ends_mid_line=not text.endswith(("\n", "\r")))
    _fill(sheet, text)
    return sheet


def split_single_column(sheet: Sheet, is_heading: IsHeading) -> Sheet:
    """Undoes a CSV that a spreadsheet opened into one column and saved again."""
    if any(any(row[1:]) for row in sheet.rows):
        return sheet
    sample = "\n".join(row[0] for row in sheet.rows[: limits.HEAD_ROWS])
    separator = _separator(sample, is_heading)
    if _score(sample, separator, is_heading) <= _score(sample, "\0", is_heading):
        return sheet
    split = Sheet(sheet.name, separator=separator, hidden=sheet.hidden)
    _fill(split, "\n".join(row[0] for row in sheet.rows))
    split.lines = [sheet.lines[min(line, len(sheet.lines)) - 1] for line in split.lines]
    return split


def _reader(text: str, separator: str, *, strict: bool = False) -> Iterator[list[str]]:
    # StringIO would hold four bytes for each character.
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _separator(text: str, is_heading: IsHeading) -> str:
    sample = text[:_SAMPLE]
    best = max(_SEPARATORS, key=lambda separator: _score(sample, separator, is_heading))
    if _score(sample, best, is_heading) == (0, 0) and _score(sample, " ", is_heading)[1]:
        return " " if not re.search(f"[{_SEPARATORS}]", sample) else best
    return best


def _score(sample: str, separator: str, is_heading: IsHeading) -> tuple[int, int]:
    """How many headings, then how many dates and numbers, this separator sets free."""
    headings = values = 0
    with suppress(csv.Error):
        for row in islice(_reader(sample, separator), limits.HEAD_ROWS):
            cells = [cell.strip().strip("'") for cell in row[:50]]
            headings = max(headings, sum(map(is_heading, cells)))
            values += sum(map(_is_value, cells))
    return headings if headings > 1 else 0, values + headings


def _is_value(cell: str) -> bool:
    return looks_like_number(cell) or looks_like_date(cell)


def _fill(sheet: Sheet, text: str) -> None:
    limits.check_size(max(text.count("\n"), text.count("\r")), text.count(sheet.separator))
    if '" ' in text:  # strict reading would refuse the padding in `"a" , "b"`
        text = re.sub(rf'(?<!")" ++(?={re.escape(sheet.separator)}|[\r\n]|\Z)', '"', text)
    wrapped = '="' in text or re.search(r"(?m)^'.*'\r?$", text[:2000]) is not None
    line = 0
    try:
        for line, raw in enumerate(_reader(text, sheet.separator, strict=True), 1):
            row = tuple(map(str.strip, raw))
            if len(row) == 1 and sheet.separator in row[0]:
                row = _quoted_whole(row, sheet.separator)
            if any(row):
                sheet.rows.append(tuple(map(_unwrap, row)) if wrapped else row)
                sheet.lines.append(line)
    except csv.Error as error:
        raise TableError(f"{place(sheet.name, line + 1)}: {_explain(error)}") from None


def _quoted_whole(row: Row, separator: str) -> Row:
    """The cells of a line that was saved inside one pair of quotes."""
    with suppress(csv.Error, ValueError):
        [inner] = _reader(row[0], separator, strict=True)
        cells = tuple(map(str.strip, inner))
        if len(cells) > 2 and '"' in row[0] and any(map(_is_value, filled(cells))):
            return cells
    return row


def _unwrap(cell: str) -> str:
    if formula := _FORMULA_TEXT.fullmatch(cell):
        return formula[1]
    return cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == "'" else cell


def _explain(error: csv.Error) -> str:
    if "end of data" in str(error):
        return "a quotation mark is never closed. The file may be cut off."
    if "field limit" in str(error):
        return f"a cell has over {csv.field_size_limit():,} characters, or an unclosed quotation."
    return "a quotation mark is out of place. Inside a quoted cell, write it twice."
