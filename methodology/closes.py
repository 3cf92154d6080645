"""The instant at which a market closes for an assessment."""

from collections.abc import Mapping
from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from methodology.calendars import Calendar
from methodology.errors import MethodologyError
from methodology.rules import Close


def close_at(close: Close, on: date, calendars: Mapping[str, Calendar]) -> datetime:
    """The close of the assessment dated `on`, in UTC."""
    if close.day_before_in is not None:
        if close.day_before_in not in calendars:
            raise MethodologyError(f"There is no calendar named “{close.day_before_in}”.")
        on = calendars[close.day_before_in].working_day_before(on)
    return datetime.combine(on, close.time, zone_named(close.zone)).astimezone(UTC)


def zone_named(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError) as error:
        raise MethodologyError(
            f"“{name}” is not a time zone. Use a name such as Europe/London."
        ) from error
