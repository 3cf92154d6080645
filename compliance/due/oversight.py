"""Compliance's own regular work."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from django.urls import reverse

from accounts.models import Role
from accounts.selectors import people_with
from compliance.due.items import Due
from compliance.models import Policy
from compliance.patterns import schedule
from sources.models import VerificationPolicy


def pattern_review(policy: Policy, now: datetime) -> Iterator[Due]:
    day, today = schedule.due_date(), policy.day_of(now)
    if day and day <= today + timedelta(days=policy.notice_days):
        yield Due(
            key="review",
            text="Patterns need their review.",
            path=reverse("patterns"),
            date=day,
            owners=people_with(Role.COMPLIANCE),
            reminds=day <= today,  # done any sooner, it would have fewer days to look at
        )


def starting_values(policy: Policy, now: datetime) -> Iterator[Due]:
    if not (policy.version and VerificationPolicy.current().version):
        yield Due(
            key="review",
            text="The policy's starting values need a review.",
            path=reverse("compliance-policy"),
            date=None,
            owners=people_with(Role.COMPLIANCE),
            reminds=False,
        )
