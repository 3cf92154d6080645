from collections.abc import Callable
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import RECORDERS, STAFF
from assessments.forms.evidence import OriginForm, RulingForm
from assessments.forms.observations import AmendForm, VoidForm, WithdrawForm, amend_initial
from assessments.selectors import market_of, origin_of
from assessments.services import origins
from assessments.views.capture import suggestions
from assessments.views.confirmations import confirmation_context
from assessments.views.flags import ruled, ruling_context
from assessments.views.tables import lines_of
from audit import ledger
from audit.selectors import entries_for
from catalogue.selectors import catalogue_on
from common.forms import refusal_on
from common.paging import newest_first
from common.transactions import writing
from market_data.details import details_of
from market_data.models import Observation
from market_data.services import observations


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    now = timezone.now()
    markets = catalogue_on(now.date()).live_markets
    found = Observation.objects.select_related("source", "buyer", "seller", "contact")
    if (code := request.GET.get("series", "")) in markets:
        found = found.filter(series=code)
    page = newest_first(request, found)
    lines = lines_of(page.rows, now)
    with writing():
        ledger.write(
            "observations.viewed", actor=request.user, now=now, after={"rows": len(page.rows)}
        )
    context = {
        "page": page,
        "lines": lines,
        "markets": markets.values(),
        "chosen": code,
    }
    return render(request, "assessments/observations.html", context)


@allow(*STAFF)
def detail(request: Request, pk: int) -> HttpResponse:
    """The observation against its market's other evidence. An editor rules on it here."""
    now = timezone.now()
    observation = get_object_or_404(Observation, pk=pk)
    market = market_of(observation, now)
    form = RulingForm(request.POST or None)
    if ruled(request, form, observation, market):
        return redirect("observation", pk)
    may_link = request.user.has_role(*RECORDERS)
    context = {
        **ruling_context(request, form, observation, market),
        **confirmation_context(request, observation, market),
        "origin": origin_of(observation),
        "entries": entries_for(observation),
        "may_link": may_link,
        "may_change": may_link and not observation.voided_at,
    }
    return render(request, "assessments/observation.html", context)


@allow(*RECORDERS)
def link(request: Request, pk: int) -> HttpResponse:
    observation = get_object_or_404(Observation, pk=pk)
    form = OriginForm(observation, request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            origins.link(
                actor=request.user,
                now=timezone.now(),
                observation=observation,
                communication=form.cleaned_data["origin"],
            )
            return redirect("observation", pk)
    lead = f"The log has nothing with {observation.source}. Add the call or message there first."
    context = {
        "title": f"Where {str(observation).lower()} came from",
        "lead": "" if form.has_entries else lead,
        "form": form,
        "button": "Link",
        "back": reverse("observation", args=[pk]),
    }
    return render(request, "form.html", context)


@allow(*RECORDERS)
def amend(request: Request, pk: int) -> HttpResponse:
    now = timezone.now()
    observation = get_object_or_404(Observation, pk=pk)
    market = market_of(observation, now)
    initial = amend_initial(details_of(observation), market.region.close.zone)
    form = AmendForm(request.POST or None, initial=initial | {"version": observation.version})
    periods = [observation.period, *(value.period for value in market.outcome.values)]
    form.offer(catalogue_on(market.date), market.series, periods)
    if form.is_valid():
        with refusal_on(form):
            observations.amend(
                actor=request.user,
                now=now,
                observation=observation,
                version=form.cleaned_data["version"],
                details=form.details(),
                reason=form.cleaned_data["reason"],
            )
            return redirect("observation", pk)
    context = {**suggestions(market), "form": form, "observation": observation, "market": market}
    return render(request, "assessments/amend.html", context)


@allow(*RECORDERS)
def withdraw(request: Request, pk: int) -> HttpResponse:
    lead = "Its company has taken it back. It stays on the record, but no longer stands."
    return _end(request, pk, WithdrawForm, observations.withdraw, "Withdraw", lead)


@allow(*RECORDERS)
def void(request: Request, pk: int) -> HttpResponse:
    lead = "It stays on file, and is no longer evidence. This cannot be undone."
    return _end(request, pk, VoidForm, observations.void, "Void", lead)


def _end(
    request: Request,
    pk: int,
    form_class: type[forms.Form],
    service: Callable[..., Any],
    verb: str,
    lead: str,
) -> HttpResponse:
    observation = get_object_or_404(Observation, pk=pk)
    form = form_class(request.POST or None, initial={"version": observation.version})
    if isinstance(form, WithdrawForm):
        form.in_zone(market_of(observation, timezone.now()).region.close.zone)
    if form.is_valid():
        with refusal_on(form):
            now = timezone.now()
            service(actor=request.user, now=now, observation=observation, **form.cleaned_data)
            return redirect("observation", pk)
    context = {
        "title": f"{verb} {str(observation).lower()}",
        "lead": lead,
        "form": form,
        "button": verb,
        "back": reverse("observation", args=[pk]),
    }
    return render(request, "form.html", context)
