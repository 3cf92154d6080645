"""The regular, recorded review of patterns."""

from collections.abc import Mapping
from datetime import date, datetime, timedelta

from django.db.models import Max, Min
from django.urls import reverse

from accounts.access import require
from accounts.models import Role, User
from accounts.selectors import people_with
from assessments.models import Assessment
from audit import ledger
from common.refusals import Conflict, Refusal, required_text
from common.transactions import writing
from compliance.patterns.models import PatternReview
from compliance.patterns.scan import Scan
from compliance.patterns.thresholds import STARTING
from reminders.services import remind, settle

INTERVAL = timedelta(days=STARTING.review_days)


def reviewed_to() -> date | None:
    return PatternReview.objects.aggregate(last=Max("end_date"))["last"]


def due_date() -> date | None:
    """None until something is published. Reviewing an old span again does not put it off."""
    published = Assessment.objects.filter(published=True)
    since = reviewed_to() or published.aggregate(first=Min("date"))["first"]
    return since + INTERVAL if since else None


def latest_date(today: date) -> date:
    """Today, unless an issue has been published ahead of its date."""
    ahead = Assessment.objects.filter(published=True, date__gt=today)
    return ahead.aggregate(last=Max("date"))["last"] or today


def usual_span(today: date) -> tuple[date, date]:
    """One interval, or longer if that would leave days unreviewed."""
    return min(today, due_date() or today) - INTERVAL, latest_date(today)


def remind_if_due(now: datetime) -> None:
    due = due_date()
    if due and due <= now.date():
        text = f"The regular review of patterns fell due on {due}."
        officers = people_with(Role.COMPLIANCE)
        remind(officers, now=now, key=_key(due), text=text, path=reverse("patterns"))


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
        thresholds=[list(each) for each in STARTING.described()],
        summary=required_text(summary, "Say what you looked at, and what you make of it."),
        reviewed_by=actor,
        reviewed_at=now,
    )
    with writing():
        was_due = due_date()
        ledger.save(review, "patterns.reviewed", actor=actor, now=now)
        if was_due and due_date() != was_due:
            settle(now=now, key=_key(was_due))
    return review


def _key(due: date) -> str:
    return f"pattern-review:{due}"
