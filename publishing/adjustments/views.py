from collections.abc import Callable

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from assessments.adjustments.models import Adjustment
from catalogue.selectors import catalogue_on
from common.forms import VersionedForm, refusal_on
from publishing.adjustments import services
from publishing.adjustments.forms import FeedbackForm, PollForm, SecondNoticeForm, WithdrawalForm

ACTIONS: dict[str, tuple[type[forms.Form], Callable[..., object]]] = {
    "first": (VersionedForm, services.post_first_notice),
    "feedback": (FeedbackForm, services.record_feedback),
    "second": (SecondNoticeForm, services.post_second_notice),
    "withdraw": (WithdrawalForm, services.withdraw),
}


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    context = {
        "adjustments": Adjustment.objects.select_related("proposed_by").order_by("-pk"),
        "may_record": request.user.has_role(Role.REPORTER, Role.EDITOR),
    }
    return render(request, "publishing/adjustments/listing.html", context)


@allow(Role.REPORTER, Role.EDITOR)
def poll(request: Request) -> HttpResponse:
    now = timezone.now()
    form = PollForm(request.POST or None, catalogue=catalogue_on(now.date()))
    if form.is_valid():
        with refusal_on(form):
            adjustment = services.record_poll(actor=request.user, now=now, **form.cleaned_data)
            return redirect("adjustment", adjustment.pk)
    context = {
        "title": "Record a poll",
        "lead": "An editor other than you then posts two notices, over at least four weeks.",
        "form": form,
        "button": "Record",
        "back": reverse("adjustments"),
    }
    return render(request, "form.html", context)


@allow(*STAFF)
def detail(request: Request, pk: int) -> HttpResponse:
    adjustment, now = get_object_or_404(Adjustment, pk=pk), timezone.now()
    action = request.POST.get("action", "")
    initial = {"version": adjustment.version, "amount": adjustment.amount}
    bound = {
        name: kind(request.POST if name == action else None, initial=initial, prefix=name)
        for name, (kind, _) in ACTIONS.items()
    }
    if (form := bound.get(action)) and form.is_valid():
        with refusal_on(form):
            ACTIONS[action][1](
                actor=request.user, now=now, adjustment=adjustment, **form.cleaned_data
            )
            return redirect("adjustment", pk)
    is_editor = request.user.has_role(Role.EDITOR)
    is_past = adjustment.step_date and adjustment.step_date < now.date()
    is_open = adjustment.state != Adjustment.State.WITHDRAWN and not is_past
    context = {
        "adjustment": adjustment,
        "forms": bound,
        "refusals": form.non_field_errors() if form else (),
        "feedback": adjustment.feedback.select_related("recorded_by").order_by("pk"),
        "feedback_ends": services.feedback_ends(adjustment),
        "may_record": is_open and request.user.has_role(Role.REPORTER, Role.EDITOR),
        "may_post": is_editor and adjustment.proposed_by_id != request.user.pk,
        "may_withdraw": is_open and is_editor,
    }
    return render(request, "publishing/adjustments/detail.html", context)
