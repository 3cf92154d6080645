from contextlib import suppress
from datetime import date, datetime

from catalogue.selectors import Catalogues
from compliance.models import Policy
from methodology.calendars import Calendar
from methodology.errors import MethodologyError

WEEKDAYS = Calendar(name="Weekdays", first_year=date.min.year, last_year=date.max.year)


def working_days_after(
    policy: Policy, start: datetime, days: int, catalogues: Catalogues | None = None
) -> date:
    """A calendar that has run out must not lose a case. Ignoring holidays is never late."""
    day = policy.day_of(start)
    with suppress(MethodologyError):
        calendar = (catalogues or Catalogues()).on(day).calendars.get(policy.calendar, WEEKDAYS)
        return calendar.add_working_days(day, days)
    return WEEKDAYS.add_working_days(day, days)
