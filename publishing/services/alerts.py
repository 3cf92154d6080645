"""Tells the editors when an issue has not gone out."""

from datetime import date, datetime, timedelta

from django.urls import reverse

from accounts.models import Role
from accounts.selectors import people_with
from assessments.selectors import first_worked_on
from catalogue.book import Catalogue
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from catalogue.timetable import due_at, edition_dates
from common.templatetags.desk import moment
from publishing.models import Edition, Issue
from reminders.services import remind, settle

LOOK_BACK = timedelta(days=7)
# An issue that was set for its due time is not late while it is being rendered.
GRACE = timedelta(minutes=1)


def alert_late_issues(now: datetime) -> None:
    catalogue = catalogue_on(now.date())
    for report in catalogue.enabled_reports:
        for on in late_dates(catalogue, report, now):
            due = moment(due_at(catalogue, report, on), report.due.zone)
            text = f"{report.name} of {on} is late. It was due at {due} time."
            _alert(f"late:{report.code}:{on}", text, report, on, now)


def late_dates(catalogue: Catalogue, report: Report, now: datetime) -> list[date]:
    """Nothing is late before the desk has begun work on the report."""
    editions = Edition.objects.filter(report=report.code).values_list("date", flat=True)
    began = editions.order_by("date").first() or first_worked_on(catalogue, report)
    tomorrow = now.date() + timedelta(days=1)
    if began is None or began > tomorrow:
        return []
    start = max(began, now.date() - LOOK_BACK)
    published = set(editions.filter(date__gte=start))
    return [
        on
        for on in edition_dates(report.code, start, tomorrow)
        if on not in published and due_at(catalogue, report, on) + GRACE < now
    ]


def alert_held_back(issue: Issue, report: Report, now: datetime) -> None:
    text = f"{report.name} of {issue.date} was held back: it changed after it was sent to publish."
    _alert(f"held-back:{issue.pk}:{issue.version}", text, report, issue.date, now)


def settle_late(issue: Issue, now: datetime) -> None:
    settle(now=now, key=f"late:{issue.report}:{issue.date}")


def _alert(key: str, text: str, report: Report, on: date, now: datetime) -> None:
    path = reverse("publish", args=[report.code, on])
    remind(people_with(Role.EDITOR), now=now, key=key, text=text, path=path)
