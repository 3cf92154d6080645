from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import OVERSEERS, STAFF, Role
from catalogue.approvals import approve_change, decline_change, expected_impact
from catalogue.differences import differences
from catalogue.forms.changes import DecisionForm
from catalogue.models import Change
from catalogue.views.pages import editor_context
from common.forms import pressed, refusal_on


@allow(*STAFF)
def changes(request: Request) -> HttpResponse:
    listed = Change.objects.select_related("proposed_by", "decided_by").order_by("-pk")
    waiting_first = sorted(listed, key=lambda change: not change.is_open)
    return render(
        request, "catalogue/changes.html", {"changes": waiting_first} | editor_context(request)
    )


@allow(*STAFF)
def change(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Change, pk=pk)
    form = DecisionForm(request.POST or None, initial={"version": found.version})
    if form.is_valid():
        with refusal_on(form):
            actor, now, version = request.user, timezone.now(), form.cleaned_data["version"]
            if pressed(request, "approve", "decline") == "approve":
                found = approve_change(actor=actor, now=now, change=found, version=version)
            else:
                found = decline_change(actor=actor, now=now, change=found, **form.cleaned_data)
            messages.success(request, f"{found} is {found.state}.")
            return redirect("catalogue-change", pk)
    undecided = found.state in (Change.State.WAITING, Change.State.AGREED)
    context = {
        "change": found,
        "differences": differences(found),
        "form": form,
        "may_decide": undecided and request.user.has_role(Role.EDITOR),
        "oversees": request.user.has_role(*OVERSEERS),
        "impact": expected_impact(found) if undecided else None,
    }
    return render(request, "catalogue/change.html", context | editor_context(request))
