"""Refusals that say where, why and what to do."""

from collections.abc import Iterable

LISTED = 5


class TableError(ValueError):
    """A file or a cell that cannot be read with certainty.

    `for_file` is a further cure, which is no help with a form's field or an API's parameter.
    """

    def __init__(self, message: str, *, for_file: str = "") -> None:
        super().__init__(message)
        self.for_file = for_file


def quote(text: str) -> str:
    """A user's text made short and printable, for a message."""
    return repr(text if len(text) <= 80 else text[:77] + "...")


def quote_all(texts: Iterable[str]) -> str:
    names = [quote(text) for text in texts]
    rest = f" and {len(names) - 20} more" if len(names) > 20 else ""
    return ", ".join(names[:20]) + rest


class Problems:
    """Gathers a file's faults, so that one refusal lists the first few and counts the rest."""

    def __init__(self) -> None:
        self._first: list[tuple[int, str]] = []
        self._count = 0

    def add(self, index: int, place: str, cause: str) -> None:
        self._count += 1
        if len(self._first) < LISTED or index < self._first[-1][0]:
            self._first = sorted([*self._first, (index, f"{place}: {cause}")])[:LISTED]

    def refuse_if_any(self) -> None:
        lines = [message for _, message in self._first]
        if self._count > LISTED:
            lines.append(f"... and {self._count - LISTED:,} more.")
        if lines:
            raise TableError("\n".join(lines))
