"""Every entry that a report's prices rest on."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import msgspec

from catalogue.book import Catalogue
from catalogue.definitions import KINDS

Entry = tuple[str, str]  # a kind and a code


@lru_cache(maxsize=32)
def footprint(catalogue: Catalogue, report: str) -> frozenset[Entry]:
    """It follows any text that is an entry's code, so a new field can hide no dependency."""
    found: set[Entry] = set()
    waiting = [("reports", report)]
    while waiting:
        kind, code = entry = waiting.pop()
        if entry not in found and code in getattr(catalogue, kind):
            found.add(entry)
            waiting.extend(_named_by(catalogue, kind, code))
    for route, ways in catalogue.distances.items():
        if all(("ports", port) in found for port in route.split(" | ")):
            found |= {("distances", route), *(("canals", way) for way in ways)}
    return frozenset(found)


def _named_by(catalogue: Catalogue, kind: str, code: str) -> Iterator[Entry]:
    definition = getattr(catalogue, kind)[code]
    if kind == "series":
        yield from (("series", read) for read in catalogue.inputs_of(definition))
    words = _words_in(msgspec.json.encode(definition))
    for other in KINDS.keys() - {"reports"}:
        codes = getattr(catalogue, other)
        yield from ((other, word) for word in words if word in codes)


@lru_cache(maxsize=4096)
def _words_in(definition: bytes) -> frozenset[str]:
    """Most entries are the same in every state of the catalogue."""
    return frozenset(_words(msgspec.json.decode(definition)))


def _words(data: Any) -> Iterator[str]:
    if isinstance(data, str):
        yield data.partition(":")[0]
    elif isinstance(data, list):
        for item in data:
            yield from _words(item)
    elif isinstance(data, dict):
        yield from data
        yield from _words(list(data.values()))
