import json
from datetime import date
from functools import lru_cache

from catalogue.book import Catalogue
from catalogue.layers import assemble
from catalogue.models import Desk, Version
from common.refusals import Refusal


class Catalogues:
    """The catalogue on any date, as known at one version. Asking it many dates costs one query."""

    def __init__(self, version: int | None = None) -> None:
        versions = Version.objects.all()
        if version is not None:
            versions = versions.filter(number__lte=version)
        self._versions = sorted(
            (effective_date or date.min, number, digest)
            for effective_date, number, digest in versions.values_list(
                "effective_date", "number", "digest"
            )
        )
        if not self._versions:
            raise Refusal("This desk has no catalogue yet. Run: closemark init")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Catalogues) and self._versions == other._versions

    def __hash__(self) -> int:
        return hash(tuple(self._versions))

    @property
    def starts(self) -> list[date]:
        """The first date of each of its states."""
        return sorted({date.min, *(start for start, _, _ in self._versions)})

    def on(self, day: date) -> Catalogue:
        return _load(tuple(each[1:] for each in self._versions if each[0] <= day))

    def since(self, day: date) -> list[Catalogue]:
        """Each state of the catalogue from that day on."""
        days = {day} | {start for start, _, _ in self._versions if start > day}
        return [self.on(each) for each in sorted(days)]


def catalogue_on(day: date, *, version: int | None = None) -> Catalogue:
    return Catalogues(version).on(day)


def this_desk() -> Desk | None:
    return Desk.objects.first()


@lru_cache(maxsize=32)
def _load(versions: tuple[tuple[int, str], ...]) -> Catalogue:
    """Versions never change, and their digests tell one database's from another's."""
    # The first is the whole shipped catalogue, so every later state shares its entries.
    shipped = _load(versions[:1]) if len(versions) > 1 else None
    numbers = [number for number, _ in versions[bool(shipped) :]]
    stored = Version.objects.in_bulk(numbers)
    layers = (json.loads(stored[number].changes) for number in numbers)
    return assemble(max(versions)[0], layers, onto=shipped)
