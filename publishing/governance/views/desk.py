from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import OVERSEERS, STAFF, Role
from catalogue.changing.impact import COMMENT_PERIOD, earliest_close
from catalogue.models import Change, Consultation, MethodologyReview
from catalogue.selectors import catalogue_on
from catalogue.timetable import DAY
from catalogue.views.pages import editor_context
from common.forms import pressed, refusal_on
from publishing.governance import consultations
from publishing.governance.forms import DecisionForm, NoticeForm, ReviewForm
from publishing.governance.reviews import cycles, record_review


@allow(Role.EDITOR)
def give_notice(request: Request, pk: int) -> HttpResponse:
    change, now = get_object_or_404(Change, pk=pk), timezone.now()
    earliest = earliest_close(now.date(), force_majeure=bool(change.force_majeure))
    closing_date = max(earliest, min(now.date() + COMMENT_PERIOD, change.effective_date - DAY))
    initial = {
        "version": change.version,
        "summary": change.reason,
        "closing_date": closing_date,
        "effective_date": max(change.effective_date, closing_date + DAY),
    }
    form = NoticeForm(request.POST or None, initial=initial)
    if form.is_valid():
        with refusal_on(form):
            stated = form.cleaned_data
            opened = consultations.give_notice(actor=request.user, now=now, change=change, **stated)
            messages.success(request, "The notice is out, and comments are open.")
            return redirect("consultation", opened.pk)
    context = {
        "title": f"Give public notice of change {pk}",
        "lead": "Anyone can read this, with every figure that changes and any force majeure.",
        "form": form,
        "button": "Publish the notice",
        "back": reverse("catalogue-change", args=[pk]),
    }
    return render(request, "form.html", context)


@allow(*OVERSEERS)
def consultation(request: Request, pk: int) -> HttpResponse:
    found, now = get_object_or_404(Consultation, pk=pk), timezone.now()
    comments = list(found.comments.order_by("pk"))
    initial = {
        "version": found.version,
        "effective_date": max(found.change.effective_date, now.date()),
    }
    form = DecisionForm(request.POST or None, comments, initial=initial)
    if form.is_valid():
        with refusal_on(form):
            stated = form.stated() | {"adopt": pressed(request, "adopt", "drop") == "adopt"}
            consultations.decide(actor=request.user, now=now, consultation=found, **stated)
            messages.success(request, "The decision is published.")
            return redirect("consultation", pk)
    context = {"consultation": found, "comments": comments, "form": form, "today": now.date()}
    return render(request, "publishing/governance/deciding.html", context | editor_context(request))


@allow(*STAFF)
def reviews(request: Request) -> HttpResponse:
    now = timezone.now()
    reports = catalogue_on(now.date()).enabled_reports
    form = ReviewForm(request.POST or None, reports, initial={"on": now.date()})
    if form.is_valid():
        with refusal_on(form):
            review = record_review(actor=request.user, now=now, **form.cleaned_data)
            messages.success(request, f"{review} is recorded.")
            return redirect("methodology-reviews")
    context = {
        "today": now.date(),
        "cycles": cycles(now.date()),
        "held": MethodologyReview.objects.select_related("recorded_by").order_by("-date", "-pk"),
        "form": form if request.user.has_role(*OVERSEERS) else None,
    }
    return render(request, "publishing/governance/reviews.html", context | editor_context(request))
