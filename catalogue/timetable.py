"""When things are assessed and issued."""

from collections.abc import Callable, Iterator
from datetime import date, datetime, timedelta

from catalogue.book import Catalogue
from catalogue.calculated import formula_periods
from catalogue.definitions import Assessed, Calculated, Series
from catalogue.reports import Region, Report
from catalogue.selectors import Catalogues
from common.refusals import Refusal
from methodology.closes import close_at
from methodology.periods import Period, periods_on, published_periods
from methodology.schedules import Schedule, falls_on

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


def is_issue(catalogue: Catalogue, report: Report, day: date) -> bool:
    return is_scheduled(catalogue, report.schedule, day)


def issue_before(catalogue: Catalogue, report: Report, day: date) -> date:
    return next(dates_before(catalogue, report.schedule, day))


def has_edition(catalogue: Catalogue, report: Report, day: date) -> bool:
    """An issue, or else prices that go out as data only."""
    regions = (catalogue.regions[code] for code in catalogue.regions_of(report))
    schedules = (report.schedule, *(region.schedule for region in regions))
    return any(is_scheduled(catalogue, schedule, day) for schedule in schedules)


def editions_from(
    catalogue: Catalogue, report: Report, day: date, step: timedelta = DAY
) -> Iterator[date]:
    while True:
        if has_edition(catalogue, report, day):
            yield day
        day += step


def schedule_of(catalogue: Catalogue, series: Series) -> Schedule | None:
    """None for a series that has no days of its own."""
    if isinstance(series, Assessed):
        return catalogue.regions[series.region].schedule
    if not isinstance(series, Calculated):
        return None
    # What sums up the days since a report's previous issue goes out only with its issues.
    issues = (catalogue.reports[code].schedule for code in series.formula.reports())
    return series.schedule or next(issues, None)


def is_due(catalogue: Catalogue, series: Series, day: date) -> bool:
    schedule = schedule_of(catalogue, series)
    return schedule is None or is_scheduled(catalogue, schedule, day)


def series_due(catalogue: Catalogue, report: Report, day: date) -> list[str]:
    """What the report's edition of that date publishes."""
    return [code for code in report.series if is_due(catalogue, catalogue.series[code], day)]


def issue_dates(code: str, start: date, end: date) -> list[date]:
    return _dates(code, start, end, is_issue)


def edition_dates(code: str, start: date, end: date) -> list[date]:
    return _dates(code, start, end, has_edition)


def _dates(
    code: str, start: date, end: date, counts: Callable[[Catalogue, Report, date], bool]
) -> list[date]:
    """Each date is judged by the catalogue that was in force on it."""
    if end < start:
        raise Refusal(f"The range ends on {end}, before it starts on {start}.")
    catalogues = Catalogues()
    # A report that is turned off part of the way through still has its earlier dates.
    at_start = catalogues.on(start)
    running = any(each.code == code for each in at_start.enabled_reports)
    report = (at_start if running else catalogues.on(end)).find_report(code)
    found = []
    for offset in range((end - start).days + 1):
        day = start + offset * DAY
        catalogue = catalogues.on(day)
        then = catalogue.reports.get(report.code)
        if then and then.enabled and counts(catalogue, then, day):
            found.append(day)
    return found


def require_edition(catalogue: Catalogue, report: Report, day: date) -> None:
    if not has_edition(catalogue, report, day):
        require_scheduled(catalogue, report.schedule, day, report.name)


def require_scheduled(catalogue: Catalogue, schedule: Schedule, day: date, name: str) -> None:
    if not is_scheduled(catalogue, schedule, day):
        following = next(dates_from(catalogue, schedule, day))
        raise Refusal(f"{name} has no issue on {day}. The next is on {following}.")


def close_of(catalogue: Catalogue, region: Region, day: date) -> datetime:
    return close_at(region.close, day, catalogue.calendars)


def due_at(catalogue: Catalogue, report: Report, day: date) -> datetime:
    return close_at(report.due, day, catalogue.calendars)


def periods_published(catalogue: Catalogue, series: Series, day: date) -> list[Period]:
    """None, if its report goes out that day without it. A date between editions is hypothetical."""
    periods = periods_of(series, day)
    if not is_due(catalogue, series, day):
        reports = catalogue.reports_with(series.code)
        return [] if any(has_edition(catalogue, each, day) for each in reports) else periods
    return formula_periods(catalogue, series, day) if isinstance(series, Calculated) else periods


def periods_of(series: Series, day: date) -> list[Period]:
    if isinstance(series, Assessed):
        return published_periods(series.rules, day)
    if isinstance(series, Calculated):
        return [period for rule in series.periods for period in periods_on(rule, day)]
    cure = f"See the periods that it holds with: closemark prices {series.code}"
    raise Refusal(f"{series.code} is a reference series, so the desk publishes none. {cure}")
