"""The figures in a line that are neither its price nor its delivery."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from market_data.heard.line import FRESH, NUMBER, Line, Question, any_of, number, times
from methodology import units

ZONES = {
    **dict.fromkeys(("utc", "gmt"), "UTC"),
    **dict.fromkeys(("london", "ldn"), "Europe/London"),
    "sgt": "Asia/Singapore",
    "jst": "Asia/Tokyo",
    "cet": "Europe/Paris",
}
DAYS_IN = {"d": 1, "w": 7, "y": 365}
_VOLUMES = (
    r"tbtu|trillion btu|mmbtu|m3|m³|cbm|cubic met(?:re|er)s|mt|t|tonnes?|tons?|bbls?|barrels|gj|tj"
)
_SCALES = {"k": 1000, "mn": 10**6, "million": 10**6}
_SCALE = "|".join(_SCALES)
_SIZE = (
    rf"{FRESH}(?:(?P<least>{NUMBER})(?P<own> ?kb|(?: ?(?:{_SCALE}))?(?: ?(?:{_VOLUMES}))?)"
    rf"(?:[-/]| to ))?(?P<most>{NUMBER})"
    rf"(?P<measure> ?(?:(?P<kb>kb)|(?:(?P<scale>{_SCALE}) ?)?(?P<unit>{_VOLUMES})))(?![a-z\d])"
)
WIDEST_SIZES = 3  # times over; beyond that, the first figure is more likely a price or a day


def take_time(line: Line, on: date) -> tuple[datetime | None, bool]:
    """The time, and whether its day was said. With no zone, it is that of the market's close."""
    clock = r"(\d\d?)(?::(\d\d)|(?:\.(\d\d))?(?= ?[ap]m\b)) ?([ap]m)?"
    match = line.take_one(rf"{FRESH}{clock}(?: ?({any_of(ZONES)}))?(?![\w:])", "time")
    day = line.take_one(any_of(("yesterday", "yday", "today")), "day")
    earlier = day is not None and day[0] != "today"
    if match is None:
        if earlier:
            raise Question("At what time yesterday?")
        return None, False
    hour, minute = int(match[1]), int(match[2] or match[3] or 0)
    if hour > (12 if match[4] else 23) or minute > 59:
        raise Question(f"What time is “{match[0].strip()}”?")
    if match[4]:
        hour = hour % 12 + (12 if match[4] == "pm" else 0)
    zone = ZoneInfo(ZONES[match[5]]) if match[5] else None
    return datetime.combine(on - timedelta(earlier), time(hour, minute), zone), day is not None


def take_size(line: Line) -> dict[str, Any]:
    margin = rf"(?:\+ ?/? ?-|±|plus or minus) ?({NUMBER}) ?(?:%|pct\b|percent\b)"
    tolerance = line.take_one(margin, "tolerance")
    line.take(rf"{FRESH}(?:1|one) cargo\b")
    size = line.take_one(_SIZE, "size")
    if size is None:
        if tolerance:
            raise Question(f"Of what size is “{tolerance[0]}” the tolerance?")
        return {}
    volume, unit = _volume(size["most"], size)
    notes = [f"Size tolerance ±{tolerance[1]}%."] if tolerance else []
    if size["least"]:
        least = _least(size, volume)
        notes.insert(0, f"Size {least:,f} to {volume:,f} {unit}, recorded at the middle.")
        volume = (least + volume) / 2
    return {"volume": volume, "volume_unit": unit, "note": " ".join(notes)}


def _volume(digits: str, size: re.Match[str]) -> tuple[Decimal, str]:
    factor = 1000 if size["kb"] else _SCALES.get(size["scale"], 1)
    unit = "bbl" if size["kb"] else units.volume_unit(size["unit"])
    return times(number(digits, large=factor == 1 and unit != "TBtu"), factor), unit


def _least(size: re.Match[str], most: Decimal) -> Decimal:
    """The lower end takes the upper's measure: 25-30kt, 140k-160k m3."""
    least = _volume(size["least"], size)[0]
    same_measure = size["measure"].replace(" ", "").startswith(size["own"].replace(" ", ""))
    if not (same_measure and least < most <= least * WIDEST_SIZES):
        raise Question(f"What size is “{size[0]}”? Write one, or a range such as 25-30kt.")
    return least


def take_specification(line: Line) -> dict[str, Any]:
    found: dict[str, Any] = {}
    lengths = r"days?|d|weeks?|wks?|months?|mths?|years?|yrs?"
    if length := line.take_one(rf"{FRESH}(\d{{1,4}})[ -]?({lengths})\b", "charter's length"):
        count, unit = int(length[1]), length[2][0]
        found["charter_days"] = count * 365 // 12 if unit == "m" else count * DAYS_IN[unit]
    year = r"((?:19|20)\d\d)"
    if built := line.take_one(rf"\b(?:built|blt) (?:in )?{year}\b|\b{year}[ -]built\b", "year"):
        found["built"] = int(built[1] or built[2])
    if wobbe := line.take_one(rf"\bwobbe ({NUMBER})", "Wobbe index"):
        found["wobbe"] = number(wobbe[1], large=False)
    return found
