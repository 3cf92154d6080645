"""Filters that every template has."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from django import template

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
        return f"≈{numbers.plain(shown)}"
    return min(numbers.plain(value), numbers.plain(shown), key=len)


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
def explained(reason: str) -> str:
    return REASONS.get(reason, "")


@register.filter(name="zip")
def side_by_side(first: Iterable[Any], second: Iterable[Any]) -> Iterable[tuple[Any, Any]]:
    return zip(first, second, strict=True)
