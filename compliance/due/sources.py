"""In the text, which is emailed, a source goes by its number and never its name."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from django.urls import reverse

from accounts.models import OVERSEERS, RECORDERS
from accounts.selectors import people_with
from compliance.due.items import Due
from compliance.models import Policy
from sources import due


def verifications(policy: Policy, now: datetime) -> Iterator[Due]:
    desk, approvers = people_with(*RECORDERS), people_with(*OVERSEERS)
    for company, lapse_date in due.renewals_due(now):
        yield Due(
            key=f"renew:{company.pk}",
            text=f"The verification of source no. {company.pk} needs renewing.",
            path=reverse("company", args=[company.pk]),
            date=lapse_date - timedelta(days=1),
            owners=desk,
            about=company.name,
            names_source=True,
        )
    for each in due.awaiting_approval():
        number = each.company.survivor_id
        yield Due(
            key=f"approve:{each.pk}",
            text=f"The verification of source no. {number} needs a second person's decision.",
            path=reverse("company", args=[number]),
            date=None,
            owners=[user for user in approvers if user != each.requested_by],
            about=each.company.current.name,
            names_source=True,
        )


def successors(policy: Policy, now: datetime) -> Iterator[Due]:
    desk = people_with(*RECORDERS)
    for contact in due.leavers_without_successor():
        yield Due(
            key=str(contact.pk),
            text=f"Contact no. {contact.pk} needs a successor.",
            path=reverse("contact", args=[contact.pk]),
            date=contact.end_date,
            owners=desk,
            about=f"{contact}, {contact.company.current}",
            names_source=True,
        )
