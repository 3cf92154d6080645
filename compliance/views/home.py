from datetime import date

from django.contrib import messages
from django.forms import model_to_dict
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from compliance.due import TOPICS, cases
from compliance.forms.staff import PolicyForm
from compliance.models import Policy
from compliance.services.policy import set_policy
from compliance.views.acting import done


@allow(*STAFF)
def home(request: Request) -> HttpResponse:
    """Compliance sees all that is due; anyone else, their own."""
    now, policy, user = timezone.now(), Policy.current(), request.user
    today = policy.day_of(now)
    items = [
        item
        for topic in (*TOPICS, cases.pattern_review)
        for item in topic(policy, now)
        if user not in item.hidden_from and (user in item.owners or user.has_role(Role.COMPLIANCE))
    ]
    items.sort(key=lambda item: item.date or date.max)
    groups = {
        "Overdue": [item for item in items if item.date and item.date < today],
        "Falling due": [item for item in items if item.date and item.date >= today],
        "Waiting, with no date": [item for item in items if not item.date],
    }
    context = {"groups": groups, "items": items, "today": today, "policy": policy}
    return render(request, "compliance/home.html", context)


@allow(Role.COMPLIANCE)
def policy(request: Request) -> HttpResponse:
    current = Policy.current()
    form = PolicyForm(request.POST or None, initial=model_to_dict(current))
    if done(request, form, set_policy):
        messages.success(request, "Saved. Open cases keep the deadlines that they were given.")
        return redirect("compliance-policy")
    return render(request, "compliance/policy.html", {"form": form, "policy": current})
