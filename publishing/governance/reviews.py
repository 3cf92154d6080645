"""The yearly internal review of each methodology, and its three-yearly consultation."""

from datetime import date, datetime
from typing import NamedTuple

from dateutil.relativedelta import relativedelta
from django.db.models import Max

from accounts.access import require
from accounts.models import OVERSEERS, User
from audit import ledger
from catalogue.models import MethodologyReview
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from common.refusals import Refusal, required_text
from common.transactions import writing
from publishing.governance.record import runs

Kind = MethodologyReview.Kind
YEARS = {Kind.INTERNAL: 1, Kind.CONSULTATION: 3}


class Cycle(NamedTuple):
    report: Report
    kind: Kind
    last: date | None
    next: date | None  # None until the first issue, from which it is counted


def cycles(on: date) -> list[Cycle]:
    held = MethodologyReview.objects.values_list("report", "kind").annotate(Max("date"))
    latest, issued = {(report, kind): day for report, kind, day in held}, runs()
    found = []
    for report in catalogue_on(on).enabled_reports:
        for kind, years in YEARS.items():
            last = latest.get((report.code, kind))
            start = last or (issued[report.code].first if report.code in issued else None)
            following = start + relativedelta(years=years) if start else None
            found.append(Cycle(report, kind, last, following))
    return found


@writing()
def record_review(
    *, actor: User, now: datetime, report: str, kind: str, on: date, findings: str
) -> MethodologyReview:
    require(actor, *OVERSEERS)
    if kind not in Kind.values:
        raise Refusal(f"A review's kind is {' or '.join(Kind.values)}.", field="kind")
    if on > now.date():
        raise Refusal("Record a review once it has been held.", field="on")
    review = MethodologyReview(
        report=catalogue_on(now.date()).find_report(report).code,
        kind=kind,
        date=on,
        findings=required_text(findings, "Say what the review found.", field="findings"),
        recorded_by=actor,
    )
    return ledger.save(review, "methodology.reviewed", actor=actor, now=now)
