"""Dates and times as people write them."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal

from tabular.errors import TableError, quote
from tabular.months import (
    FIRST_YEAR,
    LAST_YEAR,
    MONTHS,
    NAME,
    YEAR,
    full_year,
    month_number,
    read_month,
    tidy,
)

ORDERS = ("dmy", "mdy", "ymd")
LONGEST = 64

_EXCEL_EPOCH = datetime.fromisoformat("1899-12-30")
_ISO = re.compile(r"(?:19|20)\d\d-\d\d-\d\d(?:[ T](?:[01]\d|2[0-3]):\d\d(?::\d\d)?Z?)?", re.ASCII)
_WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_WEEKDAY = re.compile(r"\(?\b(mon|tue|wed|thu|fri|sat|sun)(?:|s|r|rs|(?:|s|nes|rs|ur)day)\b\.?\)?")
_CLOCK = re.compile(
    r"(?:,? at |,? |t)(?P<hour>[0-9]{1,2})"
    r"(?::(?P<minute>[0-9]{2})(?::(?P<second>[0-9]{2})(?:[.,](?P<fraction>[0-9]{1,9}))?)?"
    r"|(?= ?[ap]\.?m))(?: ?(?P<half>[ap])\.?m\.?)? ?(?P<utc>z|utc|gmt)?"
    r"(?: ?(?P<sign>[-+])(?P<hours>[01]?[0-9])(?::?(?P<minutes>[0-5][0-9]))?)?$"
)
# Five digits, from 1954 to 2118: a smaller number is far more likely a price or a year.
_SERIAL = re.compile(r"[2-7][0-9]{4}(?:[.,][0-9]+)?")
_NUMERIC = re.compile(r"([0-9]{1,2})([-/. ]) ?([0-9]{1,2})\2 ?([0-9]{4}|[0-9]{2})")
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?"
_GAP = r"[-/., ]{0,2}"
_CERTAIN = [
    re.compile(form)
    for form in (
        rf"(?P<year>[0-9]{{4}})[-/. 年] ?(?P<month>[0-9]{{1,2}})[-/. 月] ?{_DAY}日?",
        r"(?P<year>[0-9]{4})(?P<month>[0-9]{2})(?P<day>[0-9]{2})",
        rf"{_DAY}(?: of |{_GAP})(?P<month>{NAME}){_GAP}{YEAR}",
        rf"(?P<month>{NAME}){_GAP}{_DAY}[-/., ]{{1,2}}{YEAR}",
        rf"(?P<year>[0-9]{{4}}){_GAP}(?P<month>{NAME}){_GAP}{_DAY}",
    )
]


def parse_date(text: str, *, order: str | None = None) -> date:
    """The date as written. A time after it is checked and dropped."""
    return _read(text, order)[0]


def parse_datetime(text: str, *, order: str | None = None) -> datetime:
    """A date and time, naive unless an offset is written."""
    day, clock = _read(text, order)
    if clock is None:
        raise TableError(f"{quote(text)} has no time of day. Write it as {day} 16:30.")
    return datetime.combine(day, clock)


def parse_time(text: str) -> time:
    """A time of day alone, with no zone."""
    clock = _clock_alone(text)
    with suppress(ValueError):
        if clock and (found := _time(clock)).tzinfo is None:
            return found
    raise TableError(f"{quote(text)} is not a time of day. Write it as 16:30, with no zone.")


def _clock_alone(text: str) -> re.Match[str] | None:
    return _CLOCK.fullmatch(f" {tidy(text)}") if len(text) <= LONGEST else None


def looks_like_date(text: str) -> bool:
    """Whether the text has the shape of a date or a month, even an impossible one."""
    if len(text) > LONGEST:
        return False
    day = _split(text)[0]
    if _SERIAL.fullmatch(day) or _NUMERIC.fullmatch(day) or read_month(text):
        return True
    match = _certain_form(day)
    return match is not None and (match["month"].isdecimal() or match["month"] in MONTHS)


def readings(text: str) -> dict[str, date]:
    """What a date such as 03/04/17 means in each order that fits it; nothing for other forms."""
    if len(text) > LONGEST or _ISO.match(text):
        return {}
    match = _NUMERIC.fullmatch(_split(text)[0])
    return _readings(match) if match else {}


def check_date_order(order: str | None) -> None:
    if order is not None and order not in ORDERS:
        raise TableError(f"--date-order is dmy, mdy or ymd, not {quote(order)}.")


def _split(text: str) -> tuple[str, re.Match[str] | None, re.Match[str] | None]:
    """The date's own text, its weekday and its time."""
    text = tidy(text)
    if weekday := _WEEKDAY.search(text):
        text = tidy(text.replace(weekday[0], " ", 1))
    if clock := _CLOCK.search(text):
        text = text[: clock.start()]
    return text.strip(" ,"), weekday, clock


def _read(text: str, order: str | None) -> tuple[date, time | None]:
    check_date_order(order)
    if _ISO.fullmatch(text):  # the common form, many times faster
        with suppress(ValueError):
            moment = datetime.fromisoformat(text)
            return moment.date(), moment.timetz() if ":" in text else None
    if len(text) > LONGEST:
        raise _not_a_date(text)
    written, weekday, clock = _split(text)
    if _SERIAL.fullmatch(written) and not (weekday or clock):
        return _from_serial(Decimal(written.replace(",", ".")))
    if numeric := _NUMERIC.fullmatch(written):
        day = _in_order(text, numeric, order)
    elif (form := _certain_form(written)) and (real := _date(*form.group("year", "month", "day"))):
        day = real
    else:
        raise _not_a_date(text)
    if weekday and weekday[1] != _WEEKDAYS[day.weekday()]:
        raise TableError(f"{quote(text)} names the wrong weekday: {day} is a {day:%A}.")
    try:
        return day, _time(clock) if clock else None
    except ValueError:
        raise TableError(f"{quote(text)} has an impossible time.") from None


def _certain_form(text: str) -> re.Match[str] | None:
    return next(filter(None, (form.fullmatch(text) for form in _CERTAIN)), None)


def _date(year: str, month: str, day: str) -> date | None:
    with suppress(ValueError):
        if len(year) > 1 and FIRST_YEAR <= full_year(year) <= LAST_YEAR:
            return date(full_year(year), month_number(month), int(day))
    return None


def _readings(match: re.Match[str]) -> dict[str, date]:
    a, b, c = match.group(1, 3, 4)
    dates = {"dmy": _date(c, b, a), "mdy": _date(c, a, b), "ymd": _date(a, b, c)}
    return {order: day for order, day in dates.items() if day}


def _in_order(text: str, match: re.Match[str], order: str | None) -> date:
    dates = _readings(match)
    if order in dates:
        return dates[order]
    if order and dates:
        raise TableError(f"{quote(text)} is not a date in the order {order} (see --date-order).")
    if match[2] != "-":
        dates.pop("ymd", None)  # only 17-01-16 is commonly a shortened ISO date
    if not dates:
        raise _not_a_date(text)
    if len(set(dates.values())) > 1:
        ways = " or ".join(f"{day} ({order})" for order, day in dates.items())
        raise TableError(
            f"{quote(text)} is ambiguous: it could be {ways}. Write it as YYYY-MM-DD.",
            for_file="Or give --date-order.",
        )
    return next(iter(dates.values()))


def _time(clock: re.Match[str]) -> time:
    hour, minute, second = (int(part or 0) for part in clock.group("hour", "minute", "second"))
    if clock["half"]:
        if not 1 <= hour <= 12:
            raise ValueError(hour)
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    zone = None
    if clock["utc"] or clock["sign"]:
        offset = timedelta(hours=int(clock["hours"] or 0), minutes=int(clock["minutes"] or 0))
        if offset > timedelta(hours=14):
            raise ValueError(offset)
        zone = timezone(-offset if clock["sign"] == "-" else offset)
    return time(hour, minute, second, int((clock["fraction"] or "").ljust(6, "0")[:6]), zone)


def _from_serial(serial: Decimal) -> tuple[date, time | None]:
    moment = _EXCEL_EPOCH + timedelta(seconds=round(serial * 86_400))
    return moment.date(), moment.time() if serial % 1 else None


def _not_a_date(text: str) -> TableError:
    if _clock_alone(text):
        cure = f"Put the date first, as in YYYY-MM-DD {text.strip()}."
        return TableError(f"{quote(text)} is a time with no date. {cure}")
    return TableError(f"{quote(text)} is not a date. Write it as YYYY-MM-DD.")
