"""The desk's state, read from the database, so that every web process gives the same answer.

A figure that does not exist, such as the age of a heartbeat that never came, is left out.
"""

import logging
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import datetime, timedelta

from django.db import Error
from django.db.models import Count, Max, Min, Q
from prometheus_client.core import GaugeMetricFamily

from audit.models import Checkpoint, Entry
from audit.signing import SIGNED
from catalogue.book import Catalogue
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from catalogue.timetable import DAY, due_at, editions_from
from common.refusals import REFUSALS
from jobs.models import Heartbeat, Job
from publishing.models import Delivery, Edition
from publishing.services.alerts import late_dates

Gauges = Iterator[GaugeMetricFamily]

logger = logging.getLogger(__name__)


class DeskState:
    def __init__(self, now: datetime) -> None:
        self.now = now

    def collect(self) -> list[GaugeMetricFamily]:
        try:
            gauges = [*_issues(self.now), *_jobs(self.now), *_mail(), *_ledger(self.now)]
        except Error:
            logger.exception("The desk's metrics cannot be read")
            gauges = []
        return [_gauge("database_up", "1 if the database answered", int(bool(gauges))), *gauges]


def _issues(now: datetime) -> Gauges:
    catalogue = catalogue_on(now.date())
    late, following, last = {}, {}, {}
    for report in catalogue.enabled_reports:
        # A calendar that has run out silences its own reports, and no others.
        with suppress(*REFUSALS):
            late[report.code] = _lateness(catalogue, report, now).total_seconds()
            if (delay := _last_delay(report)) is not None:
                last[report.code] = delay.total_seconds()
            following[report.code] = _next_due(catalogue, report, now).timestamp()
    yield _by_report("issue_late_seconds", "How overdue the oldest missing issue is", late)
    yield _by_report("issue_next_due_timestamp_seconds", "When the next issue is due", following)
    yield _by_report("issue_last_delay_seconds", "How long after its time the last went out", last)


def _lateness(catalogue: Catalogue, report: Report, now: datetime) -> timedelta:
    dates = late_dates(catalogue, report, now)
    return now - due_at(catalogue, report, dates[0]) if dates else timedelta()


def _next_due(catalogue: Catalogue, report: Report, now: datetime) -> datetime:
    start = now.date() - DAY  # which is still today in some zones
    editions = Edition.objects.filter(report=report.code, date__gte=start)
    published = set(editions.values_list("date", flat=True))
    dates = (on for on in editions_from(catalogue, report, start) if on not in published)
    return next(due for on in dates if (due := due_at(catalogue, report, on)) >= now)


def _last_delay(report: Report) -> timedelta | None:
    editions = Edition.objects.filter(report=report.code, revision=1).order_by("date")
    if (last := editions.values_list("date", "published_at").last()) is None:
        return None
    on, published_at = last
    then = catalogue_on(on)
    return published_at - due_at(then, then.reports[report.code], on)


def _jobs(now: datetime) -> Gauges:
    is_due = Q(due_at__lte=now)
    jobs = Job.objects.filter(done_at=None).aggregate(
        due=Count("pk", filter=is_due),
        failing=Count("pk", filter=Q(failures__gt=0)),
        oldest=Min("due_at", filter=is_due),
    )
    yield _gauge("outbox_jobs", "Jobs that are due and not done", jobs["due"])
    yield _gauge("outbox_failing_jobs", "Jobs that have failed and are not done", jobs["failing"])
    yield _age("outbox_oldest_job", "the oldest such job fell due", jobs["oldest"] or now, now)
    beat = Heartbeat.objects.aggregate(last=Max("at"))["last"]
    yield _age("worker_heartbeat", "a worker swept the outbox", beat, now)


def _mail() -> Gauges:
    for state in (Delivery.State.WAITING, Delivery.State.FAILED):
        count = Delivery.objects.filter(state=state).count()
        yield _gauge(f"deliveries_{state}", f"Emails to subscribers marked {state}", count)


def _ledger(now: datetime) -> Gauges:
    latest = Checkpoint.objects.order_by("size").values_list("size", "signed_at").last()
    size, signed_at = latest or (0, None)
    yield _age("checkpoint", "the last checkpoint was signed", signed_at, now)
    unsigned = Entry.objects.filter(sequence__gt=size).exclude(action=SIGNED).order_by("sequence")
    first = unsigned.values_list("at", flat=True).first()
    yield _age("unsigned_entry", "the first entry that no checkpoint covers", first or now, now)


def _gauge(name: str, meaning: str, value: float | None) -> GaugeMetricFamily:
    return GaugeMetricFamily(f"closemark_{name}", meaning, value=value)


def _age(name: str, event: str, at: datetime | None, now: datetime) -> GaugeMetricFamily:
    seconds = (now - at).total_seconds() if at else None
    return _gauge(f"{name}_age_seconds", f"Time since {event}", seconds)


def _by_report(name: str, meaning: str, values: Mapping[str, float]) -> GaugeMetricFamily:
    gauge = GaugeMetricFamily(f"closemark_{name}", meaning, labels=["report"])
    for code, value in values.items():
        gauge.add_metric([code], value)
    return gauge
