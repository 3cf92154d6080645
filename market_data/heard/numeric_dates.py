"""Dates all in figures. A lone 10/02 is not among them, since it could be a bid and an offer."""

from contextlib import suppress
from datetime import date, timedelta

from market_data.heard.dates import When, days_between, still_ahead
from market_data.heard.line import FRESH, Line, Question
from methodology.periods import Period

# 10/02-12/02 is three days of February, and not two months from October.
LONGEST_LIKELY = timedelta(days=27)

_PART = r"(\d\d?)"
_YEAR = r"/(20\d\d|\d\d)"
_TO = r"(?: ?- ?| to )"
_END = r"(?![\w%/]|[.,]\d)"

MonthAndDay = tuple[int, int]


def take_numeric_dates(line: Line, on: date) -> list[When]:
    found = []
    for m in line.take(rf"{FRESH}{_PART}/{_PART}{_TO}{_PART}/{_PART}(?:{_YEAR})?{_END}"):
        start, end = (int(m[1]), int(m[2])), (int(m[3]), int(m[4]))
        found.append(When(_either_way(start, end, m[5], m[0], on), m.span()))
    for m in line.take(rf"{FRESH}{_PART}-{_PART}/(0[1-9]|1[0-2])(?:{_YEAR})?{_END}"):
        start, end = (int(m[3]), int(m[1])), (int(m[3]), int(m[2]))
        found.append(When(days_between(start, end, m[4], m[0], on), m.span()))
    for m in line.take(rf"{FRESH}{_PART}/{_PART}{_YEAR}{_END}"):
        day = int(m[1]), int(m[2])
        found.append(When(_either_way(day, day, m[3], m[0], on), m.span()))
    return [still_ahead(each, on) for each in found]


def _either_way(
    start: MonthAndDay, end: MonthAndDay, year: str | None, said: str, on: date
) -> Period:
    readings = []
    for first, last in dict.fromkeys([(start, end), (start[::-1], end[::-1])]):
        with suppress(Question):
            readings.append(days_between(first, last, year, said, on))
    likely = [each for each in readings if each.end - each.start <= LONGEST_LIKELY]
    if len(likely) != 1:
        raise Question(f"Which dates are “{said}”? Name the month, as in 10-12 feb.")
    return likely[0]
