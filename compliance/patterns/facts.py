"""The plain facts that the checks read. Companies and reporters are numbers, never names."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime


@dataclass(frozen=True, slots=True, kw_only=True)
class Heard:
    """One observation, as it stood in a published assessment."""

    id: int
    date: date
    market: str
    company: int  # its source
    company_type: str
    reporter: int | None  # who entered it; None if a back office sent it
    kind: str
    buyer: int | None = None
    seller: int | None = None
    confirmed_by: tuple[int, ...] = ()  # the companies that also told the desk of it
    time: datetime
    received: datetime
    close: datetime  # the early close, if there was one
    excluded_for: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Override:
    """A published assessment that its reporter moved from the proposal."""

    id: int
    date: date
    market: str
    reporter: int
    up: bool
    towards: tuple[int, ...] = ()  # the sources whose counted prices it moved towards
    away_from: tuple[int, ...] = ()


@dataclass(frozen=True)
class Facts:
    heard: Sequence[Heard] = ()
    overrides: Sequence[Override] = ()
