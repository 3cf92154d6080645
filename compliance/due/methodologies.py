from collections.abc import Iterator
from datetime import datetime, timedelta

from django.urls import reverse

from accounts.models import OVERSEERS, Role
from accounts.selectors import people_with
from catalogue.models import Consultation
from compliance.due.items import Due
from compliance.models import Policy
from publishing.governance.reviews import cycles


def methodology_reviews(policy: Policy, now: datetime) -> Iterator[Due]:
    today, owners = policy.day_of(now), people_with(*OVERSEERS)
    for report, kind, _, due in cycles(today):
        if due and due <= today + timedelta(days=policy.notice_days):
            text = f"The methodology of {report.name} needs its {kind.label.lower()}."
            yield Due(f"{report.code}:{kind}", text, reverse("methodology-reviews"), due, owners)


def consultations(policy: Policy, now: datetime) -> Iterator[Due]:
    closed = Consultation.objects.filter(decided_at=None, closing_date__lt=now.date())
    editors = people_with(Role.EDITOR)
    for each in closed.select_related("change"):
        text = f"{each} has closed, and needs a decision."
        path = reverse("consultation-desk", args=[each.pk])
        yield Due(str(each.pk), text, path, each.change.effective_date, editors)
