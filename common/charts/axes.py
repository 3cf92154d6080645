"""Where values fall along an axis, and which of them are labelled."""

from collections.abc import Callable, Sequence
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from math import ceil, floor
from typing import NamedTuple

from common.charts.data import Axis

EPOCH = datetime.combine(date.min, time.min)
MINUTES_A_DAY = 1440
MINUTE_STEPS = (1, 5, 15, 30, 60, 120, 180, 360, 720, MINUTES_A_DAY)
MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 600)


class Scale(NamedTuple):
    low: float
    high: float
    ticks: list[tuple[float, str]]

    def share(self, value: float) -> float:
        """How far along the axis it is, from 0 to 1."""
        return (value - self.low) / (self.high - self.low)


def number_scale(values: Sequence[Decimal], most: int) -> Scale:
    """From one round number to another, in steps of 1, 2 or 5 times a power of ten.

    Values that are written with no decimal places, as counts are, get whole steps.
    """
    whole = all(value.same_quantum(1) for value in values)
    low, high = min(values), max(values)
    if low == high:
        margin = abs(low) / 20 or Decimal(1)
        low, high = low - margin, high + margin
    rough = max((high - low) / most, Decimal(whole))
    steps = (Decimal(digit).scaleb(rough.adjusted()) for digit in (1, 2, 5, 10))
    step = next(each for each in steps if each >= rough).normalize()
    marks = [step * n for n in range(floor(low / step), ceil(high / step) + 1)]
    return Scale(float(marks[0]), float(marks[-1]), [(float(n), f"{n:,f}") for n in marks])


def across(axis: Axis, xs: Sequence[str], most: int) -> tuple[Scale, Callable[[str], float]]:
    """The horizontal scale with about `most` labels, and how to read an x onto it."""
    if axis == "number":
        return number_scale([Decimal(x) for x in xs], most), float
    if axis == "category":
        places = {name: float(n) for n, name in enumerate(dict.fromkeys(xs))}
        ticks = [(place, name) for name, place in places.items()][:: ceil(len(places) / most)]
        return Scale(-0.5, len(places) - 0.5, ticks), places.__getitem__
    minutes = {x: _minutes(x) for x in xs}
    low, high = min(minutes.values()), max(minutes.values())
    by_day = axis == "date" or high - low > most * MINUTES_A_DAY
    margin = (high - low) / 25 or (MINUTES_A_DAY / 2 if by_day else 30)
    low, high = low - margin, high + margin
    ticks = _day_ticks(low, high, most) if by_day else _clock_ticks(low, high, most)
    return Scale(low, high, ticks), minutes.__getitem__


def _minutes(iso: str) -> float:
    return (datetime.fromisoformat(iso).replace(tzinfo=None) - EPOCH) / timedelta(minutes=1)


def _clock_ticks(low: float, high: float, most: int) -> list[tuple[float, str]]:
    step = next((each for each in MINUTE_STEPS if (high - low) / each <= most), MINUTES_A_DAY)
    ticks: list[tuple[float, str]] = []
    for minute in range(ceil(low / step) * step, floor(high) + 1, step):
        at = EPOCH + timedelta(minutes=minute)
        ticks.append((minute, f"{at:%H:%M}" if minute % MINUTES_A_DAY else f"{at.day} {at:%b}"))
    return ticks


def _day_ticks(low: float, high: float, most: int) -> list[tuple[float, str]]:
    numbers = range(ceil(low / MINUTES_A_DAY), floor(high / MINUTES_A_DAY) + 1)
    days = [date.fromordinal(number + 1) for number in numbers]
    firsts = [day for day in days if day.day == 1]
    if len(firsts) < 3:
        labels = {day: f"{day.day} {day:%b}" for day in days[:: ceil(len(days) / most)]}
    else:
        step = next((each for each in MONTH_STEPS if len(firsts) / each <= most), MONTH_STEPS[-1])
        chosen = (day for day in firsts if (day.year * 12 + day.month - 1) % step == 0)
        labels = {day: f"{day:%Y}" if step >= 12 else f"{day:%b-%y}" for day in chosen}
    return [(_minutes(day.isoformat()), label) for day, label in labels.items()]
