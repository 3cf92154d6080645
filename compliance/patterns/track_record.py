"""Each source's track record, with merged companies taken as one."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cache
from statistics import median_low

from django.db.models import Q, QuerySet

from assessments.evidence.comparison import compare
from assessments.models import Confirmation, Screening
from compliance.patterns.closes import Closes
from market_data.models import Observation
from sources.models import Communication, Company, Exchange
from sources.selectors import merged_ids

SPAN = timedelta(days=365)


@dataclass
class TrackRecord:
    company: Company
    reports: int = 0
    errors: int = 0  # reports with any of the next three
    amended: int = 0
    voided: int = 0
    mismatched: int = 0
    published: int = 0  # reports that a published assessment screened
    excluded: int = 0
    late: int = 0
    delays: list[timedelta] = field(default_factory=list)
    replies: list[timedelta] = field(default_factory=list)
    waiting_since: datetime | None = None  # its oldest unanswered question

    @property
    def error_share(self) -> float | None:
        return self.errors / self.reports if self.reports else None

    @property
    def excluded_share(self) -> float | None:
        return self.excluded / self.published if self.published else None

    @property
    def late_share(self) -> float | None:
        return self.late / self.reports if self.reports else None

    @property
    def usual_delay(self) -> timedelta | None:
        return median_low(self.delays) if self.delays else None

    @property
    def usual_reply(self) -> timedelta | None:
        return median_low(self.replies) if self.replies else None


def track_record(company: Company, now: datetime) -> TrackRecord:
    [record] = _records(Company.objects.filter(pk__in=merged_ids(company)), now)
    return record


def track_records(now: datetime) -> list[TrackRecord]:
    """For the year up to `now`, in order of name."""
    return _records(Company.objects.all(), now)


def _records(companies: QuerySet[Company], now: datetime) -> list[TrackRecord]:
    everyone = list(companies.order_by("folded"))
    kept = {each.pk: TrackRecord(each) for each in everyone if each.merged_into_id is None}
    records = {each.pk: kept[each.survivor_id] for each in everyone}
    span = (now - SPAN, now)
    _add_reports(records, Observation.objects.filter(source__in=companies, received__range=span))
    log = Communication.objects.filter(company__in=companies, occurred_at__range=span)
    turns = log.exclude(exchange="").order_by("occurred_at", "pk")
    _add_replies(records, turns.values_list("company", "exchange", "occurred_at"))
    return list(kept.values())


def _add_reports(records: dict[int, TrackRecord], observations: QuerySet[Observation]) -> None:
    closes = Closes()
    cut_off = cache(lambda code, on: closes.of(closes.series(code, on), on).cut_off)
    screenings = Screening.objects.filter(observation__in=observations).order_by("date")
    rows = screenings.values_list("observation", "date", "status")
    stood = {pk: (on, status) for pk, on, status in rows}
    differing = _differing(observations)
    columns = ("pk", "source", "series", "time", "received", "amended_at", "voided_at")
    for pk, source, code, time, received, amended, voided in observations.values_list(*columns):
        record = records[source]
        on, status = stood.get(pk, (None, ""))
        record.reports += 1
        record.amended += bool(amended)
        record.voided += bool(voided)
        record.mismatched += pk in differing
        record.errors += bool(amended or voided or pk in differing)
        record.published += bool(status)
        record.excluded += status == "excluded"
        record.delays.append(received - time)
        if received > time:
            record.late += received > cut_off(code, on or closes.date_of(code, time, received))


def _differing(observations: QuerySet[Observation]) -> set[int]:
    """Both reports of a mismatch, as the desk cannot tell which is wrong."""
    either = Q(deal__in=observations) | Q(report__in=observations)
    sides = ("buyer__merged_into", "seller__merged_into")
    parties = (f"{of}__{side}" for of in ("deal", "report") for side in sides)
    return {
        report.pk
        for each in Confirmation.objects.filter(either).select_related(*parties)
        if each.report and each.in_force
        if not all(detail.agree for detail in compare(each.deal, each.report))
        for report in (each.deal, each.report)
    }


def _add_replies(
    records: dict[int, TrackRecord], turns: Iterable[tuple[int, str, datetime]]
) -> None:
    """An answer is timed from the first question still open, so chasing resets nothing."""
    for company, exchange, at in turns:
        record = records[company]
        if exchange == Exchange.QUESTION:
            record.waiting_since = record.waiting_since or at
        elif record.waiting_since:
            record.replies.append(at - record.waiting_since)
            record.waiting_since = None
