"""Tables and progress bars, for the commands and the long work that they start."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Any, TypeVar

from tqdm import tqdm

from common.canonical import plain_data

T = TypeVar("T")


def table(rows: Sequence[Mapping[str, object]]) -> str:
    """Aligned columns, leaving out those that are empty throughout."""
    if not rows:
        return ""
    names = [name for name in rows[0] if any(_cell(row, name) for row in rows)]
    lines = [names, *([_cell(row, name) for name in names] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def _cell(row: Mapping[str, object], name: str) -> str:
    value = plain_data(row[name])
    if value is None:
        return "n/a" if name == "value" else ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return " ".join(map(str, value)) if isinstance(value, list) else str(value)


def progress_bar(what: str, **options: Any) -> "tqdm[Any]":
    """On standard error, and only when that is a terminal. It takes tqdm's options."""
    return tqdm(desc=what, leave=False, disable=None, **options)


def progress(items: Iterable[T], what: str, *, total: int | None = None) -> Iterable[T]:
    return progress_bar(what, iterable=items, total=total)


def working(what: str) -> AbstractContextManager[object]:
    """Names a long step while it lasts."""
    return progress_bar(what, bar_format="{desc}…")
