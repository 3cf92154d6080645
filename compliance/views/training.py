from datetime import timedelta

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import OVERSEERS, STAFF, Role, Training
from accounts.selectors import people_with
from accounts.services.training import end_training, record_training
from catalogue.selectors import catalogue_on
from common.forms import refusal_on
from common.paging import newest_first
from compliance.forms.training import EndTrainingForm, TrainingForm
from compliance.training import cover, market_names, trained_until


@allow(*STAFF)
def overview(request: Request) -> HttpResponse:
    today = timezone.now().date()
    catalogue = catalogue_on(today)
    live = list(Training.objects.filter(end_date__gte=today))
    held = {user: [t for t in live if t.user_id == user.pk] for user in people_with(Role.REPORTER)}
    covered = {code for trainings in held.values() for code in trained_until(trainings, today)}
    page = newest_first(request, Training.objects.select_related("user", "recorded_by"))
    context = {
        "today": today,
        "reporters": [(user, cover(each, today, catalogue)) for user, each in held.items()],
        "uncovered": market_names(catalogue.live_markets.keys() - covered, catalogue),
        "page": page,
        "records": [(each, market_names(each.markets, catalogue)) for each in page.rows],
        "can_record": request.user.has_role(*OVERSEERS),
    }
    return render(request, "compliance/training.html", context)


@allow(*OVERSEERS)
def record(request: Request) -> HttpResponse:
    now = timezone.now()
    today = now.date()
    catalogue = catalogue_on(today)
    report = catalogue.reports.get(request.GET.get("report", ""))
    initial = {
        "user": request.GET.get("user"),
        "regions": list(catalogue.regions_of(report)) if report else [],
        "start_date": today,
        "end_date": today + timedelta(days=365),
    }
    form = TrainingForm(request.POST or None, catalogue=catalogue, initial=initial)
    if form.is_valid():
        with refusal_on(form):
            training = record_training(actor=request.user, now=now, **form.chosen())
            messages.success(request, f"Recorded {training}.")
            return redirect("training")
    context = {"title": "Record training", "button": "Record", "back": reverse("training")}
    return render(request, "form.html", {"form": form, **context})


@allow(*OVERSEERS)
def end(request: Request, pk: int) -> HttpResponse:
    now = timezone.now()
    training = get_object_or_404(Training, pk=pk)
    initial = {"version": training.version, "end_date": now.date() - timedelta(days=1)}
    form = EndTrainingForm(request.POST or None, initial=initial)
    if form.is_valid():
        with refusal_on(form):
            ended = end_training(
                actor=request.user, now=now, training=training, **form.cleaned_data
            )
            messages.success(request, f"The training's last day is now {ended.end_date}.")
            return redirect("training")
    context = {
        "title": f"End {training.user}'s training",
        "lead": market_names(training.markets, catalogue_on(now.date())),
        "button": "End it",
        "back": reverse("training"),
    }
    return render(request, "form.html", {"form": form, **context})
