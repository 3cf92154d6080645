from collections.abc import Callable
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF
from common.forms import refusal_on
from compliance.forms.escalations import CloseForm, NoteForm, RaiseForm, ReassignForm, StepForm
from compliance.models import Policy, Step
from compliance.selectors import escalation_for, escalations_for
from compliance.services import escalations
from compliance.views.acting import done, form_for
from compliance.views.cases import case_lists
from sources.selectors import current_companies
from sources.services.access import record_viewing


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    cases = escalations_for(request.user).select_related("owner", "company")
    return render(request, "compliance/escalations.html", case_lists(request, cases))


@allow(*STAFF)
def raise_one(request: Request) -> HttpResponse:
    initial = {"company": request.GET.get("company")}
    form = RaiseForm(request.POST or None, user=request.user, initial=initial)
    if form.is_valid():
        with refusal_on(form):
            now = timezone.now()
            raised = escalations.raise_escalation(actor=request.user, now=now, **form.cleaned_data)
            return redirect("escalation", raised.pk)
    if offered := current_companies().count():
        record_viewing(actor=request.user, now=timezone.now(), what="suggestions", count=offered)
    context = {
        "title": "Raise an escalation",
        "lead": "You, its owner and compliance will see it. Anyone whom it is about will not.",
        "button": "Raise it",
        "back": reverse("escalations"),
    }
    return render(request, "form.html", {"form": form, **context})


@allow(*STAFF)
def detail(request: Request, reference: str) -> HttpResponse:
    escalation = escalation_for(request.user, reference)
    subjects = list(escalation.subjects.order_by("username"))
    initial = {name: getattr(escalation, name) for name in ("version", "owner", "due_date")}
    reassign = form_for(
        request, ReassignForm, "reassign", initial=initial, user=request.user, named=subjects
    )
    actions: dict[forms.Form, Callable[..., Any]] = {
        form_for(request, NoteForm, "note"): escalations.add_note,
        form_for(request, StepForm, "step", initial=initial): escalations.take_next_step,
        form_for(request, CloseForm, "close", initial=initial): escalations.close,
        reassign: escalations.reassign,
    }
    if any(done(request, form, act, escalation=escalation) for form, act in actions.items()):
        return redirect("escalation", reference)
    context = {
        "escalation": escalation,
        "subjects": subjects,
        "notes": escalation.notes.select_related("written_by").order_by("pk"),
        "steps": Step.choices,
        "forms": {form.prefix: form for form in actions},
        "may_run": escalations.may_run(request.user, escalation),
        "today": Policy.current().day_of(timezone.now()),
    }
    return render(request, "compliance/escalation.html", context)
