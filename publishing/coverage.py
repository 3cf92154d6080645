"""The days that an issue covers: what it waits for, and what it says about them."""

from collections.abc import Iterator
from datetime import date, datetime
from zoneinfo import ZoneInfo

from assessments.selectors import first_worked_on
from catalogue.book import Catalogue
from catalogue.reports import Report
from catalogue.timetable import DAY, has_edition, is_scheduled, issue_before
from publishing.models import Edition


def spans_days(report: Report) -> bool:
    return report.schedule.every != "working-day"


def likely_previous(catalogue: Catalogue, report: Report, on: date) -> date:
    """The last date whose prices a first issue is compared with."""
    return issue_before(catalogue, report, on) if spans_days(report) else on - DAY


def too_soon(catalogue: Catalogue, report: Report, on: date, now: datetime) -> Iterator[str]:
    if waiting := unpublished_days(catalogue, report, on):
        days = ", ".join(map(_named, waiting))
        yield f"Publish the prices of {days} first: this issue covers them."
    regions = (catalogue.regions[code] for code in catalogue.regions_of(report))
    has_a_close = any(is_scheduled(catalogue, region.schedule, on) for region in regions)
    earliest = on - report.early_days * DAY
    # Otherwise its markets hold it back, until they close or an editor closes them early.
    if (report.early_days or not has_a_close) and _today(report, now) < earliest:
        yield f"This issue cannot go out before {_named(earliest)}."


def remarks(catalogue: Catalogue, report: Report, on: date, now: datetime) -> list[str]:
    found = []
    if report.early_days and (today := _today(report, now)) < on:
        found.append(f"This issue was compiled early, on {_named(today)}.")
    weekdays = [day for day in _days_covered(catalogue, report, on) if day.weekday() < 5]
    for region in (catalogue.regions[code] for code in catalogue.regions_of(report)):
        shut = [day for day in weekdays if not is_scheduled(catalogue, region.schedule, day)]
        if shut and region.schedule.every == "working-day":
            found.append(f"{region.name}: the market was shut on {', '.join(map(_named, shut))}.")
    return found


def awaited_reports(catalogue: Catalogue, report: Report, on: date) -> list[Report]:
    """Those whose prices it shows, and whose edition of the same date is still to come."""
    out = set(Edition.objects.filter(date=on).values_list("report", flat=True))
    same_day = set(report.shows).difference(report.shows_later)
    return [
        other
        for other in catalogue.enabled_reports
        if other.code not in out and not same_day.isdisjoint(other.series)
        if has_edition(catalogue, other, on)
    ]


def _days_covered(catalogue: Catalogue, report: Report, on: date) -> list[date]:
    if not spans_days(report):
        return []
    previous = issue_before(catalogue, report, on)
    return [previous + offset * DAY for offset in range(1, (on - previous).days + 1)]


def unpublished_days(catalogue: Catalogue, report: Report, on: date) -> list[date]:
    covered = _days_covered(catalogue, report, on)[:-1]
    days = [day for day in covered if has_edition(catalogue, report, day)]
    if not days:
        return []
    began = first_worked_on(catalogue, report) or on
    editions = Edition.objects.filter(report=report.code, date__in=days)
    out = set(editions.values_list("date", flat=True))
    return [day for day in days if day >= began and day not in out]


def _today(report: Report, now: datetime) -> date:
    return now.astimezone(ZoneInfo(report.due.zone)).date()


def _named(day: date) -> str:
    return f"{day:%A} {day.day} {day:%B}"
