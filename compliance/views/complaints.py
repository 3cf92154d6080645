from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import OVERSEERS, User
from assessments.models import Assessment
from compliance.forms.complaints import AcknowledgeForm, AnswerForm, AssignForm, SetAsideForm
from compliance.independence import parts_in
from compliance.models import Policy
from compliance.selectors import complaints_for
from compliance.services import complaints
from compliance.services.intake import public_series
from compliance.views.acting import done, form_for
from compliance.views.cases import case_lists

UNDATED_SPAN = timedelta(days=31)  # of the evidence pack, for a complaint that gives no date


@allow(*OVERSEERS)
def listing(request: Request) -> HttpResponse:
    cases = complaints_for(request.user).select_related("handler")
    return render(request, "compliance/complaints.html", case_lists(request, cases))


@allow(*OVERSEERS)
def detail(request: Request, reference: str) -> HttpResponse:
    now = timezone.now()
    complaint = get_object_or_404(complaints_for(request.user), pk=reference)
    series = public_series(now)
    if complaint.series:
        series.setdefault(complaint.series, complaint.series)  # it may have ended since
    initial = {"version": complaint.version}
    price = {"series": complaint.series, "date": complaint.date}
    proposed = initial | price | {"handler": complaint.handler or request.user}
    actions: dict[forms.Form, Callable[..., Any]] = {
        form_for(request, AssignForm, "assign", initial=proposed, series=series): complaints.assign,
        form_for(request, AcknowledgeForm, "acknowledge", initial=initial): complaints.acknowledge,
        form_for(request, AnswerForm, "answer", initial=initial): complaints.answer,
        form_for(request, SetAsideForm, "aside", initial=initial): complaints.set_aside,
    }
    if any(done(request, form, act, complaint=complaint) for form, act in actions.items()):
        return redirect("complaint", reference)
    parts = parts_in(complaint.series, complaint.date, now)
    involved = User.objects.filter(pk__in=parts).order_by("username")
    received = complaint.received_at.date()
    context = {
        "complaint": complaint,
        "series_name": series.get(complaint.series),
        "assessed": complaint.date and Assessment.objects.filter(**price).exists(),
        "pack_start": complaint.date or received - UNDATED_SPAN,
        "pack_end": complaint.date or received,
        "parts": [(user, parts[user.pk]) for user in involved],
        "replies": complaint.replies.select_related("written_by", "dispatch").order_by("pk"),
        "forms": {form.prefix: form for form in actions},
        "today": Policy.current().day_of(now),
    }
    return render(request, "compliance/complaint.html", context)
