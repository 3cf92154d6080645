"""Keeps what a page has read, for as long as the ledger shows that it still holds.

Every change is in the ledger, so all that is kept hangs on the hash of its latest entry. That is
right in any number of processes, and after a restore. Routine entries are passed over, since they
only add rows that every page reads afresh. A transaction neither uses what is kept nor adds to it,
so a service always checks the database itself.
"""

from collections.abc import Callable, Collection, Hashable, Mapping
from functools import lru_cache
from typing import Any, TypeVar

from django.db import connection
from django.db.models import Subquery

from audit.models import Entry

K = TypeVar("K", bound=Hashable)
T = TypeVar("T")

# Nothing kept may depend on an assessment, the log, a sign-in, or the absence of an observation.
ROUTINE = (
    "observation.recorded",
    "observation.heard",
    "observation.linked",
    "communication.logged",
    "assessment.submitted",
    "assessment.reviewed",
    "assessment.sent-back",
    "assessment.signed",
    "assessment.lapsed",
    "signature.given",
    "observations.viewed",
    "sources.viewed",
    "user.signed-in",
)
LOOK_BACK = 5000  # entries. A checkpoint, which is not routine, comes every five minutes
MOST_KEPT = 20_000


class Memory:
    """Make it before reading anything for it. What it returns is shared, so never alter that."""

    def __init__(self) -> None:
        self._own: dict[Hashable, Any] = {}
        stamp = None if connection.in_atomic_block else _stamp()
        self._shared = _kept_since(stamp) if stamp else self._own
        if len(self._shared) > MOST_KEPT:
            self._shared.clear()

    def of(self, key: Hashable, read: Callable[[], T]) -> T:
        return self.each(key, [None], lambda _: {None: read()})[None]

    def each(
        self, topic: Hashable, keys: Collection[K], read: Callable[[list[K]], Mapping[K, T]]
    ) -> dict[K, T]:
        """`read` is given the keys that are not known, and must answer for them all."""
        kept = self._own if connection.in_atomic_block else self._shared
        found = {key: kept.get((topic, key), kept) for key in keys}
        if unknown := [key for key, value in found.items() if value is kept]:
            for key, value in read(unknown).items():
                found[key] = kept[topic, key] = value
        return found


def _stamp() -> str | None:
    newest = Entry.objects.order_by("-sequence")
    recent = newest.filter(sequence__gt=Subquery(newest.values("sequence")[:1]) - LOOK_BACK)
    return recent.exclude(action__in=ROUTINE).values_list("leaf", flat=True).first()


@lru_cache(maxsize=2)
def _kept_since(stamp: str) -> dict[Hashable, Any]:
    return {}
