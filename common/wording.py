"""How periods and changes are written for people, on a page and in a PDF alike."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from methodology.errors import MethodologyError
from methodology.numbers import plain
from methodology.periods import parse_period

LONGEST_WITHOUT_YEARS = 180  # days


class Change(NamedTuple):
    text: str
    direction: str = ""  # "rise" or "fall"


def amount(value: Decimal | None) -> str:
    """For reading, with its thousands marked. Forms and data files take the plain number."""
    return "n/a" if value is None else format(Decimal(plain(value)), ",f")


def change(value: Decimal | None, previous: Decimal | None) -> Change:
    if value is None or previous is None:
        return Change("n/a")
    difference = value - previous
    if difference > 0:
        return Change(f"+{amount(difference)}", "rise")
    return Change(amount(difference), "fall") if difference else Change("n/c")


def counterpart(label: str, previous: Mapping[str, object]) -> str:
    """What a period was called in the previous issue. Only a rolling window changes its name."""
    if "/" not in label:
        return label
    return next((earlier for earlier in previous if "/" in earlier), label)


def period_name(label: str) -> str:
    try:
        period = parse_period(label)
    except MethodologyError:  # spot, day-ahead and the like
        return label
    start, end = period.start, period.end
    match period.kind:
        case "half-month":
            return f"{label[-2:]} {start:%b-%y}"
        case "month":
            return f"{start:%b-%y}"
        case "quarter" | "season":
            return f"{label[5:].capitalize()}-{start:%y}"
        case "window" if period.days > LONGEST_WITHOUT_YEARS:
            return days_name(start, end)
        case "window":
            return f"{start.day} {start:%b} – {end.day} {end:%b}"
    return label


def day_name(day: date) -> str:
    return f"{day.day} {day:%b %y}"


def days_name(start: date, end: date) -> str:
    """With the month and the year said once where that is enough."""
    if start == end:
        return day_name(end)
    if start.year != end.year:
        return f"{day_name(start)} – {day_name(end)}"
    if start.month != end.month:
        return f"{start.day} {start:%b} – {day_name(end)}"
    return f"{start.day}–{day_name(end)}"
