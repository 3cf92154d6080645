from datetime import date

from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from compliance.due import TOPICS
from compliance.models import Policy
from sources.services.access import record_viewing


@allow(*STAFF)
def home(request: Request) -> HttpResponse:
    """Compliance sees all that is due; anyone else, their own."""
    now, policy, user = timezone.now(), Policy.current(), request.user
    today = policy.day_of(now)
    items = [
        item
        for topic in TOPICS
        for item in topic(policy, now)
        if user not in item.hidden_from and (user in item.owners or user.has_role(Role.COMPLIANCE))
    ]
    items.sort(key=lambda item: item.date or date.max)
    if named := sum(item.names_source for item in items):
        record_viewing(actor=user, now=now, what="due", count=named)
    groups = {
        "Overdue": [item for item in items if item.date and item.date < today],
        "Falling due": [item for item in items if item.date and item.date >= today],
        "Waiting, with no date": [item for item in items if not item.date],
    }
    context = {"groups": groups, "items": items, "today": today, "policy": policy}
    return render(request, "compliance/home.html", context)
