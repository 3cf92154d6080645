"""Filters and tags that every template has."""

import re
from collections.abc import Iterable
from datetime import date, datetime
from decimal import Decimal
from html import escape
from typing import Any
from zoneinfo import ZoneInfo

from django import template
from django.conf import settings
from django.utils.formats import date_format
from django.utils.safestring import SafeString, mark_safe

from common import wording
from methodology import numbers
from methodology.reasons import REASONS

register = template.Library()


@register.filter
def price(value: Decimal | None) -> str:
    return "n/a" if value is None else numbers.plain(value)


@register.filter
def amount(value: Decimal | None) -> str:
    return wording.amount(value)


@register.filter
def working(value: Decimal | None) -> str:
    """An unrounded figure, to no more places than a reader can use."""
    if value is None:
        return ""
    shown = numbers.round_price(value, 6)
    if shown != value:
        return f"≈{amount(shown)}"
    return min(amount(value), amount(shown), key=len)


@register.filter
def moment(at: datetime | None, zone: str = "UTC") -> str:
    if at is None:
        return ""
    local = at.astimezone(ZoneInfo(zone))
    return f"{local.day} {local:%b %Y %H:%M} {place(zone)}"


@register.filter
def clock(at: datetime | None, zone: str = "UTC") -> str:
    """For a table whose heading gives the zone."""
    return f"{at.astimezone(ZoneInfo(zone)):%d %b %H:%M}" if at else ""


@register.filter
def place(zone: str) -> str:
    return zone.rpartition("/")[2].replace("_", " ")


@register.filter
def period(label: str) -> str:
    return wording.period_name(label)


@register.filter
def dated(text: str) -> str:
    """Words that the product drafted, with their dates written as everywhere else on a page."""
    return re.sub(r"\b\d{4}-\d\d-\d\d\b", _in_words, text)


def _in_words(found: re.Match[str]) -> str:
    try:
        return date_format(date.fromisoformat(found[0]), settings.DATE_FORMAT)
    except ValueError:
        return found[0]


@register.filter
def happening(action: str) -> str:
    """An audit entry's action, such as observation.recorded."""
    return re.sub("[.-]", " ", action).capitalize()


@register.filter
def explained(reason: str) -> str:
    return REASONS.get(reason, "")


@register.filter(name="zip")
def side_by_side(first: Iterable[Any], second: Iterable[Any]) -> Iterable[tuple[Any, Any]]:
    return zip(first, second, strict=True)


@register.filter
def codes_and_names(entries: Iterable[Any]) -> list[tuple[str, str]]:
    return [(each.code, each.name) for each in entries]


@register.simple_tag
def datalist(name: str, options: Iterable[Any]) -> SafeString:
    """What a field offers as one types: each a value, or a value and its label.

    A template's loop over every series would take half of a page's time.
    """
    pairs = (each if isinstance(each, tuple) else (each, "") for each in options)
    inside = "".join(
        f'<option value="{escape(str(value))}">{escape(label)}</option>' for value, label in pairs
    )
    return mark_safe(f'<datalist id="{escape(name)}">{inside}</datalist>')
