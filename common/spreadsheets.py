import csv
import io
from collections.abc import Collection, Iterable, Iterator, Sequence

from common.canonical import plain_data

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


def csv_lines(header: Sequence[str], rows: Iterable[Sequence[object]]) -> Iterator[str]:
    """CSV in which no text can run as a formula. Pass prices as decimals: -0.25 stays a number."""
    yield _line(header)
    yield from map(_line, rows)


def csv_text(rows: Sequence[Sequence[object]], *, texts: Collection[int]) -> str:
    """The same for many rows that are printed already. `texts` are the columns that hold words."""
    if not rows:
        return ""
    columns: list[Iterable[object]] = list(zip(*rows, strict=True))
    for at in texts:
        defused = {cell: _cell(cell) for cell in set(columns[at])}
        columns[at] = map(defused.get, columns[at])
    text = io.StringIO()
    csv.writer(text).writerows(zip(*columns, strict=True))
    return text.getvalue()


def _line(row: Sequence[object]) -> str:
    line = io.StringIO()
    csv.writer(line).writerow(map(_cell, row))
    return line.getvalue()


def _cell(value: object) -> object:
    if isinstance(value, str) and value.lstrip(" ").startswith(FORMULA_STARTS):
        return f"'{value}"
    return plain_data(value)
