from datetime import date

from dateutil.relativedelta import relativedelta

from catalogue.definitions import Reference
from methodology.calendars import Calendar


def is_stale(series: Reference, dated: date, on: date, calendar: Calendar) -> bool:
    if not series.monthly:
        return dated < calendar.add_working_days(on, -series.stale_after_days)
    return dated < on - relativedelta(months=series.stale_after_months)
