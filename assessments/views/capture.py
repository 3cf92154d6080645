from datetime import datetime
from typing import Any, TypeVar
from uuid import uuid4

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import RECORDERS
from assessments.board.figures import figures_of
from assessments.evidence.without import proposals_without
from assessments.forms.evidence import RECENT, entry_label
from assessments.forms.observations import CaptureForm
from assessments.market import Market, State
from assessments.selectors import market_at, market_of, origin_of
from assessments.services.capture import THIS_CALL, capture_observation
from assessments.views.confirmations import confirmation_context
from assessments.views.tables import Line, latest_lines
from catalogue.book import Catalogue
from catalogue.selectors import catalogue_on
from common.forms import refusal_on
from common.refusals import NotFound
from market_data.models import Kind, Observation
from sources.models import Channel, Communication, Company, Contact
from sources.selectors import company_names, contact_names

LINES_SHOWN = 15
M = TypeVar("M", Observation, Communication)


@allow(*RECORDERS)
def capture(request: Request, pk: int | None = None) -> HttpResponse:
    """With a `pk`, the page shows what that observation did, and is ready for the next."""
    now = timezone.now()
    catalogue = catalogue_on(now.date())
    observations = Observation.objects.select_related("source", "contact")
    last = get_object_or_404(observations, pk=pk) if pk else None
    given = request.POST or request.GET
    confirming = _named(Observation, given.get("confirms", ""))
    entry = _named(Communication, given.get("entry") or given.get("origin", ""))
    code = given.get("series")
    sent = CaptureForm(request.POST) if request.POST else None
    if sent and code:  # recording needs no proposal, so none is worked out until it is shown
        sent.offer(catalogue, catalogue.find_assessed(code), [])
        if sent.is_valid():
            with refusal_on(sent):
                return redirect("captured", _record(request, sent, now).pk)
    if (leading := confirming or last) and not code:
        market = market_of(leading, now)
    else:
        market = market_at(code or _first_market(catalogue), now, now, now)
    form = sent or CaptureForm(initial=_initial(market, last, confirming, entry))
    form.offer_entries(_recent_entries(form["origin"].value()))
    periods = [*(each.period for each in market.outcome.values), form["period"].value()]
    form.offer(catalogue, market.series, periods)
    form.fields["kind" if last else "series"].widget.attrs["autofocus"] = True
    context = {
        **suggestions(market),
        "form": form,
        "market": market,
        "now": now,
        "confirming": confirming,
        "lines": latest_lines(market, LINES_SHOWN, and_row=pk),
        "figures": [(figure, None) for figure in figures_of(market)],
    }
    if last and last.pk in market.observations:
        context["recorded"] = Line(last, market.screened(last), market.date)
        if last.kind == Kind.DEAL:
            context |= confirmation_context(request, last, market)
        if market.state != State.PUBLISHED:
            before = proposals_without(market, [last.pk])
            context["figures"] = list(zip(figures_of(market), before, strict=True))
    return render(request, "assessments/capture.html", context)


def _first_market(catalogue: Catalogue) -> str:
    """Of the report that assesses the most."""
    largest = max(map(catalogue.markets_of, catalogue.enabled_reports), key=len, default=None)
    markets = largest or list(catalogue.live_markets.values())
    if not markets:
        raise NotFound("The catalogue has no market to record for.")
    return markets[0].code


def _record(request: Request, form: CaptureForm, now: datetime) -> Observation:
    return capture_observation(
        actor=request.user,
        now=now,
        details=form.details(),
        key=form.cleaned_data["key"],
        confirms=form.cleaned_data["confirms"],
        origin=form.cleaned_data["origin"],
        ongoing=form.cleaned_data["ongoing"],
    )


def _named(model: type[M], pk: str) -> M | None:
    return get_object_or_404(model, pk=pk) if pk.isdecimal() and len(pk) < 19 else None


def _recent_entries(chosen: object) -> dict[int, str]:
    entries = Communication.objects.select_related("company").defer("text", "folded")
    found = {entry.pk: entry for entry in entries.order_by("-pk")[:RECENT]}
    if str(chosen).isdecimal() and (entry := _named(Communication, str(chosen))):
        found[entry.pk] = entry
    return {pk: entry_label(entry) for pk, entry in found.items()}


def suggestions(market: Market) -> dict[str, Any]:
    """For `assessments/observation_fields.html`."""
    rules = market.series.rules
    return {
        "companies": company_names(),
        "contacts": contact_names(),
        "ports": [*filter(None, [rules.basis_port]), *rules.ports],
    }


def _initial(
    market: Market,
    last: Observation | None,
    confirming: Observation | None,
    entry: Communication | None,
) -> dict[str, Any]:
    initial = {"series": market.code, "kind": "bid", "key": uuid4(), "origin": THIS_CALL}
    initial["period"] = market.outcome.values[0].period
    if confirming:
        # The terms are left blank, so that they are the second source's own.
        initial |= {
            "kind": "deal",
            "confirms": confirming.pk,
            "time": confirming.time.isoformat(" "),
        }
        initial["period"] = confirming.period
    if last:  # the call usually goes on
        initial |= _who(last.source, last.contact)
        initial["period"] = last.period or initial["period"]
        entry = origin_of(last)
        if entry and entry.channel == Channel.CALL and entry.occurred_at >= entry.logged_at:
            return initial | {"ongoing": entry.pk}
    elif entry:
        initial |= _who(entry.company.current, entry.contact)
    if entry:
        at = entry.occurred_at.isoformat(" ")
        initial |= {"origin": entry.pk, "time": at, "received": at}
    return initial


def _who(source: Company, contact: Contact | None) -> dict[str, Any]:
    return {"source": source.name, "contact": contact.name if contact else ""}
