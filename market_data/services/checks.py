"""Checks that the lists' services share."""

from dataclasses import asdict
from datetime import date
from typing import Any

from django.db.models import Model

from common.refusals import Refusal
from sources.names import tidy
from sources.services.checks import one_line


def optional_line(text: str, what: str, *, field: str) -> str:
    return one_line(text, what, field=field) if tidy(text) else ""


def within(number: int | None, lowest: int, highest: int, *, field: str) -> None:
    if number is not None and not lowest <= number <= highest:
        raise Refusal(f"Give {lowest} to {highest}, not {number}, or leave it blank.", field=field)


def in_order(start: date, end: date | None, *, field: str) -> None:
    if end and end < start:
        raise Refusal(f"It ends on {end}, before it starts on {start}.", field=field)


def fill(record: Model, details: Any) -> bool:
    """Copies a dataclass onto a record, and says whether that changed anything."""
    changes = {k: v for k, v in asdict(details).items() if getattr(record, k) != v}
    for name, value in changes.items():
        setattr(record, name, value)
    return bool(changes)
