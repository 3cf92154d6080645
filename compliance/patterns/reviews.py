"""The regular, recorded review of patterns."""

from collections.abc import Mapping
from datetime import date, datetime

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from common.refusals import Conflict, Refusal, required_text
from common.transactions import writing
from compliance import due
from compliance.patterns.models import PatternReview
from compliance.patterns.scan import Scan
from compliance.patterns.schedule import latest_date


def record_review(
    *,
    actor: User,
    now: datetime,
    start: date,
    end: date,
    seen: str,
    conclusions: Mapping[str, str],
    summary: str,
) -> PatternReview:
    """`conclusions` are by each finding's key."""
    require(actor, Role.COMPLIANCE)
    if not start <= end <= latest_date(now.date()):
        raise Refusal("A review's span must end after it starts, and not in the future.")
    scan = Scan(start, end)  # before the lock, as a long span takes seconds
    if scan.seen != seen:
        raise Conflict("The findings have changed since you read them. Read them again.")
    findings = []
    for each in scan.findings:
        missing = f"Give a conclusion on {each.title.lower()}: {each.name}."
        conclusion = required_text(conclusions.get(each.key, ""), missing)
        findings.append(each.frozen() | {"conclusion": conclusion})
    review = PatternReview(
        start_date=start,
        end_date=end,
        findings=findings,
        thresholds=[list(each) for each in scan.thresholds.described()],
        summary=required_text(summary, "Say what you looked at, and what you make of it."),
        reviewed_by=actor,
        reviewed_at=now,
    )
    with writing():
        ledger.save(review, "patterns.reviewed", actor=actor, now=now)
        due.refresh(due.oversight.pattern_review, now)
    return review
