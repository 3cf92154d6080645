"""An observation on its way through screening."""

from dataclasses import dataclass, field
from datetime import UTC, datetime
from decimal import Decimal

from methodology.inputs import Row
from methodology.outcome import Step


@dataclass(slots=True, eq=False)
class Entry:
    row: Row
    periods: tuple[str, ...]
    outright: Decimal | None = None  # in the series' unit, before any differential or adjustment
    normal: Decimal | None = None  # and after them
    steps: list[Step] = field(default_factory=list)
    exclusions: list[str] = field(default_factory=list)
    holds: list[str] = field(default_factory=list)
    ends_quote: bool = False
    order: tuple[datetime, int] = field(init=False)

    def __post_init__(self) -> None:
        # In UTC, because two times in one zone compare by the clock, ignoring summer time.
        self.order = (self.row.time.astimezone(UTC), self.row.id)

    @property
    def time(self) -> datetime:
        return self.order[0]

    @property
    def price(self) -> Decimal:
        assert self.normal is not None, "a row with no price is held before anything needs one"
        return self.normal

    @property
    def is_in(self) -> bool:
        """Neither excluded nor held so far. An editor's exclusion is applied separately."""
        return not self.exclusions and not self.holds

    @property
    def counts(self) -> bool:
        return self.is_in and not self.row.ruled_out

    def hold(self, reason: str) -> None:
        if reason not in self.holds and (reason not in self.row.admitted or reason == "no-basis"):
            self.holds.append(reason)


def prices(entries: list[Entry]) -> list[Decimal]:
    return [entry.price for entry in entries]


def ids(entries: list[Entry]) -> list[int]:
    return [entry.row.id for entry in entries]
