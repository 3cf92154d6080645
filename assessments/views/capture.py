from typing import Any
from uuid import uuid4

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from assessments.figures import figures_of
from assessments.forms import CaptureForm
from assessments.market import Market, State
from assessments.selectors import market_at, market_of
from assessments.views.tables import Line, evidence_lines
from assessments.without import proposals_without
from catalogue.selectors import catalogue_on
from common.forms import refusal_on
from common.refusals import NotFound
from market_data.models import Observation
from market_data.services.observations import RECORDERS, record
from sources.selectors import company_names, contact_names


@allow(*RECORDERS)
def capture(request: Request, pk: int | None = None) -> HttpResponse:
    """With a `pk`, the page shows what that observation did, and is ready for the next."""
    now = timezone.now()
    catalogue = catalogue_on(now.date())
    last = get_object_or_404(Observation, pk=pk) if pk else None
    code = request.POST.get("series") or request.GET.get("series")
    if last and not code:
        market = market_of(last, now)
    elif catalogue.assessed:
        market = market_at(code or next(iter(catalogue.assessed)), now, now, now)
    else:
        raise NotFound("The catalogue has no market to record for.")
    form = CaptureForm(request.POST or None, initial=_initial(market, last))
    form.offer(
        catalogue, [*(each.period for each in market.outcome.values), form["period"].value()]
    )
    form.fields["series"].widget.attrs |= _follows_market()
    form.fields["kind" if last else "series"].widget.attrs["autofocus"] = True
    if form.is_valid():
        with refusal_on(form):
            observation = record(
                actor=request.user,
                now=now,
                details=form.details(),
                just_happened=form.cleaned_data["time"] is None,
                idempotency_key=form.cleaned_data["key"],
            )
            return redirect("captured", observation.pk)
    context = {
        **suggestions(market),
        "form": form,
        "market": market,
        "now": now,
        "lines": evidence_lines([market]),
        "figures": [(figure, None) for figure in figures_of(market)],
    }
    if last and last.pk in market.observations:
        context["recorded"] = Line(last, market.screened(last))
        if market.state != State.PUBLISHED:
            before = proposals_without(market, [last.pk])
            context["figures"] = list(zip(figures_of(market), before, strict=True))
    return render(request, "assessments/capture.html", context)


def suggestions(market: Market) -> dict[str, Any]:
    """For `assessments/observation_fields.html`."""
    rules = market.series.rules
    return {
        "companies": company_names(),
        "contacts": contact_names(),
        "ports": [*filter(None, [rules.basis_port]), *rules.ports],
    }


def _initial(market: Market, last: Observation | None) -> dict[str, Any]:
    initial = {"series": market.code, "kind": "bid", "key": uuid4()}
    initial["period"] = market.outcome.values[0].period
    if last:  # the call usually goes on
        initial |= {
            "source": last.source.name,
            "contact": last.contact.name if last.contact else "",
        }
        initial["period"] = last.period or initial["period"]
    return initial


def _follows_market() -> dict[str, str]:
    return {
        "hx-get": reverse("capture"),
        "hx-target": "#market",
        "hx-select": "#market",
        "hx-select-oob": "#id_period:innerHTML,#ports",
        "hx-swap": "outerHTML",
        "hx-push-url": "false",
    }
