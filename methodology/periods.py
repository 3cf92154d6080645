"""Delivery periods: their labels, their days, and which of them a date assesses."""

import re
from calendar import monthrange
from datetime import date, timedelta
from functools import lru_cache
from typing import Literal

from methodology.errors import MethodologyError
from methodology.rules import Frozen, PeriodRule, Rules

PeriodKind = Literal["half-month", "month", "quarter", "season", "year", "window"]

_DAY = r"\d{4}-\d\d-\d\d"
_LABEL = re.compile(
    rf"(?P<start>{_DAY})/(?P<end>{_DAY})"
    r"|(?P<year>\d{4})"
    r"(-(?P<month>\d\d)(-H(?P<half>[12]))?|-Q(?P<quarter>[1-4])|-(?P<season>SUM|WIN))?",
    re.ASCII,
)


class Period(Frozen, frozen=True):
    label: str
    kind: PeriodKind
    start: date
    end: date  # included

    @property
    def days(self) -> int:
        return (self.end - self.start).days + 1

    @property
    def middle(self) -> date:
        """The middle day, or the earlier of two."""
        return self.start + timedelta((self.days - 1) // 2)

    def holds(self, day: date) -> bool:
        return self.start <= day <= self.end


def window(start: date, end: date) -> Period:
    if end < start:
        raise MethodologyError(f"The dates {start} to {end} end before they start.")
    return Period(f"{start}/{end}", "window", start, end)


@lru_cache(maxsize=4096)
def parse_period(label: str, *, february_split: int = 15) -> Period:
    try:
        if match := _LABEL.fullmatch(label):
            return _parsed(match, february_split)
    except ValueError as error:
        raise MethodologyError(f"“{label}” is not a period: {error}") from error
    raise MethodologyError(
        f"“{label}” is not a period. Write it like 2017-03, 2017-03-H1, 2017-Q2, 2017-SUM, "
        "2017-WIN, 2018 or 2017-01-30/2017-02-19."
    )


def _parsed(match: re.Match[str], february_split: int) -> Period:
    label = match[0]
    if match["start"]:
        return window(date.fromisoformat(match["start"]), date.fromisoformat(match["end"]))
    year = int(match["year"])
    if match["half"]:
        month = _months(label, "month", year, int(match["month"]), 1)
        split = month.start.replace(day=february_split if month.start.month == 2 else 15)
        if match["half"] == "1":
            return Period(label, "half-month", month.start, split)
        return Period(label, "half-month", split + timedelta(1), month.end)
    if match["month"]:
        return _months(label, "month", year, int(match["month"]), 1)
    if match["quarter"]:
        return _months(label, "quarter", year, int(match["quarter"]) * 3 - 2, 3)
    if match["season"]:
        return _months(label, "season", year, 4 if match["season"] == "SUM" else 10, 6)
    return _months(label, "year", year, 1, 12)


def _months(label: str, kind: PeriodKind, year: int, month: int, count: int) -> Period:
    start = date(year, month, 1)
    last = add_months(start, count - 1)
    end = last.replace(day=monthrange(last.year, last.month)[1])
    return Period(label, kind, start, end)


def periods_on(rule: PeriodRule, on: date) -> list[Period]:
    if rule.kind == "window":
        return [window(on + timedelta(rule.first), on + timedelta(rule.last))]
    return [
        parse_period(_label_ahead(rule, on, ahead), february_split=rule.february_split)
        for ahead in range(rule.first, rule.last + 1)
    ]


def _label_ahead(rule: PeriodRule, on: date, ahead: int) -> str:
    months = on.year * 12 + on.month - 1
    match rule.kind:
        case "half-months":
            in_second = on.day > (rule.february_split if on.month == 2 else 15)
            months, half = divmod(months * 2 + in_second + ahead, 2)
            return f"{_month_label(months)}-H{half + 1}"
        case "months":
            rolled = rule.roll_day is not None and on.day >= rule.roll_day
            return _month_label(months + rolled + ahead)
        case "quarters":
            year, quarter = divmod(months // 3 + ahead, 4)
            return f"{year:04}-Q{quarter + 1}"
        case "seasons":
            year, winter = divmod((months - 3) // 6 + ahead, 2)
            return f"{year:04}-{'WIN' if winter else 'SUM'}"
        case _:
            return f"{on.year + ahead:04}"


def _month_label(months: int) -> str:
    return f"{months // 12:04}-{months % 12 + 1:02}"


def add_months(day: date, count: int) -> date:
    """The first day of the month that is `count` after this day's."""
    year, month = divmod(day.year * 12 + day.month - 1 + count, 12)
    return date(year, month + 1, 1)


def month_label(day: date) -> str:
    return f"{day.year:04}-{day.month:02}"


def halves(month: str) -> tuple[str, str]:
    return f"{month}-H1", f"{month}-H2"


def assessed_periods(rules: Rules, on: date) -> list[Period]:
    return periods_on(rules.periods, on)


def derived_months(rules: Rules, on: date) -> list[Period]:
    return periods_on(rules.months, on) if rules.months else []


def published_periods(rules: Rules, on: date) -> list[Period]:
    return assessed_periods(rules, on) + derived_months(rules, on)
