"""When patterns are next to be reviewed, and over which days."""

from datetime import date, timedelta

from django.db.models import Max, Min

from assessments.models import Assessment
from compliance.models import PatternReview, Policy


def due_date() -> date | None:
    """None until something is published. Reviewing an old span again does not put it off."""
    published = Assessment.objects.filter(published=True)
    reviewed_to = PatternReview.objects.aggregate(last=Max("end_date"))["last"]
    since = reviewed_to or published.aggregate(first=Min("date"))["first"]
    return since + _interval() if since else None


def latest_date(today: date) -> date:
    """Today, unless an issue has been published ahead of its date."""
    ahead = Assessment.objects.filter(published=True, date__gt=today)
    return ahead.aggregate(last=Max("date"))["last"] or today


def usual_span(today: date) -> tuple[date, date]:
    """One interval, or longer if that would leave days unreviewed."""
    return min(today, due_date() or today) - _interval(), latest_date(today)


def _interval() -> timedelta:
    return timedelta(days=Policy.current().pattern_review_days)
