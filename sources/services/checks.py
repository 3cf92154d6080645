"""Checks that several services share."""

from collections.abc import Sequence
from datetime import date, datetime

from common.refusals import Refusal, required_text
from sources.names import tidy
from sources.standing import day_of


def one_line(text: str, what: str, *, field: str, longest: int = 200) -> str:
    line = required_text(tidy(text), f"Give {what}.", field=field)
    if len(line) > longest:
        raise Refusal(f"Shorten {what} to {longest} characters or fewer.", field=field)
    return line


def one_of(value: str, choices: Sequence[str], *, field: str) -> str:
    if value not in choices:
        raise Refusal(f"“{value}” is not one of: {', '.join(choices)}.", field=field)
    return value


def not_ahead(day: date, now: datetime, *, field: str = "start_date") -> None:
    if day > day_of(now):
        raise Refusal(f"Give today ({day_of(now)} in UTC) or an earlier date.", field=field)
