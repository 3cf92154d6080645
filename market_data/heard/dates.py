"""The periods and dates in a line. A year left out is the next in which they are still to come."""

import re
from dataclasses import dataclass
from datetime import date, timedelta

from common.wording import period_name
from market_data.heard.line import FRESH, Line, Question, any_of, meanings, phrase
from methodology.periods import Period, parse_period, window

_NAMES = "january february march april may june july august september october november december"
MONTHS = {"sept": 9} | {
    way: number for number, name in enumerate(_NAMES.split(), 1) for way in (name, name[:3])
}
HALVES = meanings(
    {
        "-H1": "h1, 1h, fh, first half, 1st half",
        "-H2": "h2, 2h, sh, lh, second half, 2nd half, last half",
    }
)
JUST_GONE = timedelta(days=7)
LONGEST_OVER_NEW_YEAR = timedelta(days=92)

_MONTH = any_of(MONTHS)
_END = r"(?![\w%¢]|[.,]\d| (?:%|c\b|cents?\b|pct\b|percent\b|dollars?\b))"
_DAY = r"(\d\d?)(?:st|nd|rd|th)?"
_TO = r" ?(?:-|/|to|till|until) ?"
_TIED_YEAR = r"(?:(?<=\d[a-z]{3})|(?<=\d-[a-z]{3}-))[23]\d"  # 10feb27, 10-feb-27
_LONG_YEAR = rf"(?:(?:,? |-|)(20\d\d|'\d\d|{_TIED_YEAR}){_END})?"
_YEAR = rf"(?:((?:,? |-|)20\d\d| ?'\d\d|-?[23]\d){_END}(?!{_TO}\d))?"
_SPACED_YEAR = rf"(?:((?:,? |-|)20\d\d| ?'\d\d|[ -]?[23]\d){_END}(?!{_TO}\d))?"
_HALF = rf"(?<![\d.,])({any_of(HALVES).removesuffix('(?![a-z])')})(?![\d])"
_ISO = r"20\d\d-\d\d-\d\d"


@dataclass(frozen=True)
class When:
    period: Period
    span: tuple[int, int]


def take_labels(line: Line, on: date) -> list[When]:
    """Periods as the catalogue writes them."""
    found = [
        When(window(_iso(m[1]), _iso(m[2] or m[1])), m.span())
        for m in line.take(rf"{FRESH}({_ISO})(?:{_TO}({_ISO}))?{_END}")
    ]
    for match in line.take(rf"{FRESH}20\d\d-(?:\d\d(?:-h[12])?|q[1-4]|sum|win){_END}"):
        found.append(When(parse_period(match[0].upper()), match.span()))
    return [still_ahead(each, on) for each in found]


def take_periods(line: Line, on: date) -> list[When]:
    found = [*_take_halves(line, on), *_take_full_dates(line, on), *_take_days(line, on)]
    for m in line.take(rf"{FRESH}(?:q([1-4])|([1-4])q){_SPACED_YEAR}(?![a-z\d])"):
        found.append(_labelled(f"-Q{m[1] or m[2]}", m[3], m, on))
    for m in line.take(rf"\b(sum|win)(?:mer|ter)?{_SPACED_YEAR}(?![a-z])"):
        found.append(_labelled(f"-{m[1].upper()}", m[2], m, on))
    months = line.take(rf"({_MONTH}){_YEAR}")
    loose = line.take_one(rf"{_HALF}(?![a-z])", "half-month")
    if loose and len(months) != 1:
        raise Question(f"Of which month is “{loose[0]}”? Put the two together.")
    half = HALVES[phrase(loose[0])] if loose else ""
    found += [_labelled(f"-{MONTHS[m[1]]:02}{half}", m[2], m, on) for m in months]
    return [still_ahead(each, on) for each in found]


def _take_halves(line: Line, on: date) -> list[When]:
    month = _MONTH.removeprefix("(?<![a-z])")
    before = line.take(rf"{_HALF}(?: of |[ -]?)({month}){_SPACED_YEAR}")
    after = line.take(rf"({_MONTH}){_YEAR}[ -]?{_HALF}(?![a-z])")
    parts = [(m[1], m[2], m[3], m) for m in before] + [(m[3], m[1], m[2], m) for m in after]
    return [
        _labelled(f"-{MONTHS[name]:02}{HALVES[phrase(half)]}", year, match, on)
        for half, name, year, match in parts
    ]


def _take_full_dates(line: Line, on: date) -> list[When]:
    """A range with a year at each end."""
    full = rf"{_DAY}[ -]?({_MONTH})[ -]?(20\d\d)"
    found = []
    for m in line.take(rf"{FRESH}{full}{_TO}{full}{_END}"):
        start, end = (MONTHS[m[2]], int(m[1])), (MONTHS[m[5]], int(m[4]))
        period = days_between(start, end, m[6], m[0], on)
        if period.start.year != int(m[3]):
            raise Question(f"Which dates are “{m[0]}”? Check their years.")
        found.append(When(period, m.span()))
    return found


def _take_days(line: Line, on: date) -> list[When]:
    day, month, year = _DAY, rf"(?: of |[ -]?)({_MONTH})", _LONG_YEAR
    # Each shape, with its groups for the first day and month, the last day and month, and the year.
    shapes = (
        (rf"{FRESH}{day}{month}{_TO}{day}{month}{year}", (1, 2, 3, 4, 5)),
        (rf"({_MONTH}) ?{day}{_TO}({_MONTH}) ?{day}{_END}{year}", (2, 1, 4, 3, 5)),
        (rf"{FRESH}{day}{_TO}{day}{month}{year}", (1, 3, 2, 3, 4)),
        (rf"({_MONTH})(?:\. | ?){day}{_TO}{day}{_END}{year}", (2, 1, 3, 1, 4)),
        (rf"{FRESH}{day}{month}{year}", (1, 2, 1, 2, 3)),
        (rf"({_MONTH})(?: |(?=[01]?\d\b)){day}{_END}(?![-/]\d){year}", (2, 1, 2, 1, 3)),
    )
    found = []
    for pattern, groups in shapes:
        for match in line.take(pattern):
            first, first_month, last, last_month, stated = (match[each] for each in groups)
            if match[0] in (f"{first_month} {(on.year + ahead) % 100}" for ahead in (0, 1)):
                ways = f"“{first} {first_month}” or “{first_month} 20{first}”"
                raise Question(f"Is “{match[0]}” a day or a year? Write {ways}.")
            start, end = (MONTHS[first_month], int(first)), (MONTHS[last_month], int(last))
            found.append(When(days_between(start, end, stated, match[0], on), match.span()))
    return found


def days_between(
    start: tuple[int, int], end: tuple[int, int], stated: str | None, said: str, on: date
) -> Period:
    year = _year(stated) if stated else on.year + (end < (on.month, on.day))
    try:
        first, last = date(year - (start > end), *start), date(year, *end)
    except ValueError:
        raise Question(f"Which dates are “{said}”? There is no such day in {year}.") from None
    if start > end and last - first > LONGEST_OVER_NEW_YEAR:
        raise Question(f"Which dates are “{said}”? They end before they start.")
    if not stated:
        _ask_if_just_gone(date(year - 1, end[0], 1) + timedelta(end[1] - 1), said, on)
    return window(first, last)


def _labelled(suffix: str, stated: str | None, match: re.Match[str], on: date) -> When:
    if stated:
        return When(parse_period(f"{_year(stated)}{suffix}"), match.span())
    periods = [parse_period(f"{on.year + ahead}{suffix}") for ahead in (-2, -1, 0, 1)]
    _ask_if_just_gone(max(each.end for each in periods if each.end < on), match[0], on)
    return When(next(each for each in periods if each.end >= on), match.span())


def _ask_if_just_gone(ended: date, said: str, on: date) -> None:
    if ended >= min(on - JUST_GONE, on.replace(day=1)):
        raise Question(f"Which year is “{said}”? It has just gone. For the next, add the year.")


def still_ahead(when: When, on: date) -> When:
    if when.period.end < on:
        raise Question(f"When is delivery? {period_name(when.period.label)} is in the past.")
    return when


def _year(text: str) -> int:
    return 2000 + int(text[-2:])


def _iso(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise Question(f"Which date is “{text}”? There is no such day.") from None
