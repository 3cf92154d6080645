"""All that a correction changes. An approval covers exactly this, and the record keeps it."""

from datetime import date

from common.canonical import digest
from market_data.services.store import NewPrice
from methodology.rules import Frozen


class Change(Frozen, frozen=True):
    name: str
    unit: str
    before: NewPrice
    after: NewPrice


class Rewording(Frozen, frozen=True):
    name: str
    before: str
    after: str


class Revised(Frozen, frozen=True):
    report: str
    name: str
    date: date
    revision: int
    data_only: bool
    notice: str


class Preview(Frozen, frozen=True):
    references: tuple[Change, ...]  # already in the store, and now brought into the editions
    prices: tuple[Change, ...]
    texts: tuple[Rewording, ...]
    editions: tuple[Revised, ...]

    @property
    def seal(self) -> str:
        return digest(self)

    @property
    def changes_anything(self) -> bool:
        return bool(self.editions and (self.references or self.prices or self.texts))
