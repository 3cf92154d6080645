"""Filters that every template has."""

from datetime import datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from django import template

from methodology import numbers

register = template.Library()


@register.filter
def price(value: Decimal | None) -> str:
    return "n/a" if value is None else numbers.plain(value)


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
    return f"{at.astimezone(ZoneInfo(zone)):%a %H:%M}" if at else ""


@register.filter
def place(zone: str) -> str:
    return zone.rpartition("/")[2].replace("_", " ")
