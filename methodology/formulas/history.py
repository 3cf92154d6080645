"""Prices of earlier dates: how a formula asks for them, and how a result names them."""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from methodology.inputs import Reading

# A series, and a period or "". An earlier price's period is written "PERIOD@DATE".
PriceKey = tuple[str, str]
History = dict[str, dict[str, tuple[Reading, ...]]]  # by series, then period; oldest first


class Span(NamedTuple):
    """Each price from `start` to `end`, or without a start the latest on or before `end`."""

    code: str
    period: str | None  # None is any period, as a rolling window needs
    end: date
    start: date | None = None


def dated_key(code: str, period: str, day: date) -> PriceKey:
    return code, f"{period}@{day}"


def split_key(key: PriceKey) -> tuple[str, str, date | None]:
    period, _, day = key[1].partition("@")
    return key[0], period, date.fromisoformat(day) if day else None


def key_name(key: PriceKey) -> str:
    code, period, day = split_key(key)
    name = f"{code}:{period}" if period else code
    return f"{name} of {day}" if day else name


def within(span: Span, history: Mapping[str, tuple[Reading, ...]]) -> list[tuple[str, Reading]]:
    """The periods and prices that a span selects from its series' history, oldest first."""
    periods = history if span.period is None else [span.period]
    found = [
        (period, reading)
        for period in periods
        for reading in history.get(period, ())
        if (span.start or date.min) <= reading.date <= span.end
    ]
    found.sort(key=lambda each: (each[1].date, each[0]))
    return found if span.start else found[-1:]
