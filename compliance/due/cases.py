from collections.abc import Iterator
from datetime import datetime

from django.urls import reverse

from accounts.models import OVERSEERS, Role
from accounts.selectors import people_with
from compliance.due.items import Due
from compliance.models import Complaint, Escalation, Policy


def escalations(policy: Policy, now: datetime) -> Iterator[Due]:
    overseers = people_with(*OVERSEERS)
    for each in Escalation.objects.filter(closed_at=None).prefetch_related("subjects"):
        owner = [user for user in overseers if user.pk == each.owner_id]
        yield Due(
            key=each.reference,
            text=f"{each} {'is open' if owner else 'needs an owner'}.",
            path=reverse("escalation", args=[each.reference]),
            date=each.due_date,
            owners=owner or overseers,
            hidden_from=list(each.subjects.all()),
            about=each.summary,
        )


def complaints(policy: Policy, now: datetime) -> Iterator[Due]:
    overseers = people_with(*OVERSEERS)
    officers = people_with(Role.COMPLIANCE)
    for each in Complaint.objects.filter(closed_at=None):
        handler = [user for user in overseers if user.pk == each.handler_id]
        need = "an answer" if each.acknowledged_at else "an acknowledgement"
        late = each.due_date < policy.day_of(now)
        yield Due(
            key=f"{each.reference}:{need}",
            text=f"{each} needs {'' if handler else 'a handler and '}{need}.",
            path=reverse("complaint", args=[each.reference]),
            date=each.due_date,
            owners=handler if handler and not late else list(dict.fromkeys(handler + officers)),
            about=each.organisation or each.name,
        )
