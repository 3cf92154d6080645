"""A command's rows printed a page at a time, so that any number of them fits in memory."""

import json
from collections.abc import Iterator, Sequence
from itertools import chain

import msgspec

from common.json_rows import as_objects
from common.terminal import table

Page = Sequence[Sequence[object]]  # of plain data, and never empty


def json_parts(columns: Sequence[str], pages: Iterator[Page]) -> Iterator[str]:
    opening = "["
    for page in pages:
        text = msgspec.json.format(as_objects(columns, page), indent=1).decode()
        if not text.isascii():  # escaped, as not every output takes UTF-8
            text = json.dumps(json.loads(text), indent=1)
        yield opening + text.removeprefix("[").removesuffix("\n]")
        opening = ","
    yield "[]\n" if opening == "[" else "\n]\n"


def table_parts(columns: Sequence[str], pages: Iterator[Page], empty: str) -> Iterator[str]:
    """Past one page it keeps every column, since any may fill later, and they widen as needed."""
    first, second = next(pages, []), next(pages, [])
    if not second:
        yield (table([dict(zip(columns, row, strict=True)) for row in first]) or empty) + "\n"
        return
    blanks = ["n/a" if name == "value" else "" for name in columns]
    widths = [0] * len(columns)
    for page in chain([[columns, *first], second], pages):
        padded = []
        for at, cells in enumerate(zip(*page, strict=True)):
            texts = {cell: blanks[at] if cell is None else str(cell) for cell in set(cells)}
            widths[at] = max(widths[at], *map(len, texts.values()))
            filled = {cell: text.ljust(widths[at]) for cell, text in texts.items()}
            padded.append(map(filled.__getitem__, cells))
        yield "".join(f"{'  '.join(row).rstrip()}\n" for row in zip(*padded, strict=True))
