"""Figures that have the right type, and still make no sense."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import msgspec

from catalogue.differences import STEP
from common.refusals import REFUSALS
from methodology.calendars import Calendar
from methodology.rules import Fuel, Limits, PeriodRule, Size, Thresholds
from methodology.unit_names import volume_unit

MOST_DIGITS = 15  # either side of the point
MOST_PERIODS = 1000
NEVER_NEGATIVE = (Thresholds, Size, Fuel)


def faults(value: Any, *path: str) -> Iterator[str]:
    try:
        fault = _fault(value, path[-1] if path else "")
    except REFUSALS as error:
        fault = str(error).removesuffix(".")
    if fault:
        yield f"{STEP.join(path).replace('_', ' ')}: {fault}".removeprefix(": ")
        return
    for name, part in _parts(value):
        inner = list(faults(part, *path, name))
        if not inner and isinstance(value, NEVER_NEGATIVE) and _is_number(part) and part < 0:
            inner = [f"{STEP.join((*path, name)).replace('_', ' ')}: it cannot be negative"]
        yield from inner


def _parts(value: Any) -> list[tuple[str, Any]]:
    if isinstance(value, msgspec.Struct):
        return list(msgspec.structs.asdict(value).items())
    if isinstance(value, dict):
        return [(str(key), part) for key, item in value.items() for part in (key, item)]
    if isinstance(value, tuple):
        return [(str(place), item) for place, item in enumerate(value, 1)]
    return []


def _is_number(value: Any) -> bool:
    return isinstance(value, int) or (isinstance(value, Decimal) and value.is_finite())


def _fault(value: Any, name: str) -> str:
    match value:
        case Decimal() | int() if not _is_workable(Decimal(value)):
            return f"{str(value)[:40]} is not a figure that the desk can work with"
        case str() if not all(each.isprintable() or each.isspace() for each in value):
            return "the text holds a character that cannot be printed"
        case str() if name in ("name", "title") and value and not value.strip():
            return "it cannot be blank"
        case PeriodRule():
            return _period_fault(value)
        case Size() if volume_unit(value.unit) != value.unit:
            return f"write the unit as {volume_unit(value.unit)}"
        case Size() | Limits() if _is_number(value.minimum) and _is_number(value.maximum):
            crossed = (value.minimum or 0) > (value.maximum or 0)
            return "the minimum is above the maximum" if crossed else ""
        case Fuel() if any(_is_number(each) and not each for _, each in _parts(value)):
            return "a conversion factor cannot be 0"
        case Calendar():
            return _calendar_fault(value)
    return ""


def _is_workable(figure: Decimal) -> bool:
    if not figure.is_finite():
        return False
    return figure.adjusted() < MOST_DIGITS and int(figure.as_tuple().exponent) >= -MOST_DIGITS


def _period_fault(rule: PeriodRule) -> str:
    if rule.last < rule.first:
        return "the last period comes before the first"
    if max(abs(rule.first), abs(rule.last)) > MOST_PERIODS:
        return f"periods reach at most {MOST_PERIODS} ahead"
    if rule.roll_day is not None and not 1 <= rule.roll_day <= 31:
        return "the roll day is a day of the month, from 1 to 31"
    return "" if 1 <= rule.february_split <= 27 else "February splits on a day from 1 to 27"


def _calendar_fault(calendar: Calendar) -> str:
    if not 1900 <= calendar.first_year <= calendar.last_year <= 2999:
        return "give a first and a last year, in order, between 1900 and 2999"
    for day, name in calendar.holidays.items():
        if not name.strip():  # or the list of differences would not show it to its approver
            return f"the holiday of {day} needs a name"
        if not calendar.first_year <= day.year <= calendar.last_year:
            return f"the holiday of {day} is outside the calendar's years"
    return ""
