"""When things are assessed and issued."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta

from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Calculated, Series
from catalogue.reports import Region, Report, Schedule
from catalogue.selectors import Editions
from common.refusals import Refusal
from methodology.closes import close_at
from methodology.periods import Period, periods_on, published_periods
from methodology.schedules import falls_on

DAY = timedelta(days=1)


def is_scheduled(catalogue: Catalogue, schedule: Schedule, day: date) -> bool:
    return falls_on(schedule, day, catalogue.calendars)


def dates_from(catalogue: Catalogue, schedule: Schedule, start: date) -> Iterator[date]:
    """Scheduled dates on and after `start`, until the calendar runs out and raises."""
    return _walk(catalogue, schedule, start, DAY)


def dates_before(catalogue: Catalogue, schedule: Schedule, end: date) -> Iterator[date]:
    return _walk(catalogue, schedule, end - DAY, -DAY)


def _walk(catalogue: Catalogue, schedule: Schedule, day: date, step: timedelta) -> Iterator[date]:
    while True:
        if is_scheduled(catalogue, schedule, day):
            yield day
        day += step


def issue_dates(code: str, start: date, end: date) -> list[date]:
    """Each date is judged by the catalogue that was in force on it."""
    if end < start:
        raise Refusal(f"The range ends on {end}, before it starts on {start}.")
    editions = Editions()
    report = editions.on(end).find_report(code)
    found = []
    for offset in range((end - start).days + 1):
        day = start + offset * DAY
        catalogue = editions.on(day)
        then = catalogue.reports.get(report.code)
        if then and is_scheduled(catalogue, then.schedule, day):
            found.append(day)
    return found


def require_scheduled(catalogue: Catalogue, schedule: Schedule, day: date, name: str) -> None:
    if not is_scheduled(catalogue, schedule, day):
        following = next(dates_from(catalogue, schedule, day))
        raise Refusal(f"{name} has no issue on {day}. The next is on {following}.")


def close_of(catalogue: Catalogue, region: Region, day: date) -> datetime:
    return close_at(region.close, day, catalogue.calendars)


def due_at(catalogue: Catalogue, report: Report, day: date) -> datetime:
    return close_at(report.due, day, catalogue.calendars)


def periods_of(series: Series, day: date) -> list[Period]:
    if isinstance(series, Assessed):
        return published_periods(series.rules, day)
    if isinstance(series, Calculated):
        return [period for rule in series.periods for period in periods_on(rule, day)]
    cure = f"See the periods that it holds with: closemark prices {series.code}"
    raise Refusal(f"{series.code} is a reference series, so the desk publishes none. {cure}")
