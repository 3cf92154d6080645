"""The signs that an issue uses, and no others."""

from collections.abc import Iterable, Iterator

from publishing.document import Cell, Document
from publishing.layout.cells import CALCULATED, JUDGEMENT, STALE

SIGNS = {
    "T": "transaction",
    "B": "bid or offer",
    "S": "spread to another price",
    "I": "interpolation or extrapolation",
    "F": "fundamentals",
    JUDGEMENT: "involved judgement",
    CALCULATED: "calculated from other prices",
    "+": "the range of a week's trading",
    "*": "where a deal could be done at the close",
    STALE: "no recent price or exchange rate",
    "n/c": "no change",
    "n/a": "not assessed, or nothing to compare with",
}


def legend_of(document: Document) -> tuple[tuple[str, str], ...]:
    used = set(_signs(document))
    return tuple((sign, meaning) for sign, meaning in SIGNS.items() if sign in used)


def _signs(document: Document) -> Iterator[str]:
    for each in document.headlines:
        yield from _in_cells([Cell(each.value), Cell(each.key, "key"), each.change])
        yield from _marks([each.name])
    for table in document.tables:
        yield from _in_cells(cell for row in table.rows for cell in row)
        yield from _marks(row[0].text for row in table.rows)
        yield from _marks(group.heading for group in table.groups)
        yield from _marks(column.heading for column in table.columns)
        if any(column.heading.endswith(f"({CALCULATED})") for column in table.columns):
            yield CALCULATED


def _in_cells(cells: Iterable[Cell]) -> Iterator[str]:
    for cell in cells:
        if cell.text in ("n/a", "n/c"):
            yield cell.text
        words = f"{cell.text if cell.style == 'key' else ''} {cell.aside}"
        yield from words.replace(JUDGEMENT, f" {JUDGEMENT} ").split()


def _marks(names: Iterable[str]) -> Iterator[str]:
    """A price type's mark ends a name, or comes just before its unit."""
    for name in names:
        yield from (mark for mark in "+*" if f" {mark}, " in f"{name}, ")
