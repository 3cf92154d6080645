from calendar import monthrange
from datetime import date

from catalogue.definitions import Reference
from methodology.calendars import Calendar


def is_stale(series: Reference, dated: date, on: date, calendar: Calendar) -> bool:
    if not series.monthly:
        return dated < calendar.add_working_days(on, -series.stale_after_days)
    year, month = divmod(on.year * 12 + on.month - 1 - series.stale_after_months, 12)
    return dated < date(year, month + 1, min(on.day, monthrange(year, month + 1)[1]))
