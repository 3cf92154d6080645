"""Many rows as JSON objects. A dict for each would take several times as long."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import starmap

import msgspec


def as_objects(columns: Iterable[str], rows: Iterable[Sequence[object]]) -> bytes:
    """The cells must be plain data already."""
    return msgspec.json.encode(list(starmap(_shape(*columns), rows)))


@cache
def _shape(*columns: str) -> type[msgspec.Struct]:
    return msgspec.defstruct("Row", columns, gc=False)
