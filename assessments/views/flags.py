"""The queue of held rows, and the page on which an editor rules on one."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.db.models import prefetch_related_objects
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from assessments.day import Day
from assessments.evidence.charts import row_against_the_day
from assessments.evidence.flag_queue import flag_queue
from assessments.evidence.second_tests import ANSWERS, QUESTIONS, facts_for
from assessments.forms.evidence import FlagForm, RulingForm
from assessments.market import Market, State
from assessments.selectors import dates_of
from assessments.services import flags, rulings
from assessments.views.confirmations import confirmation_context
from assessments.views.tables import evidence_lines
from catalogue.selectors import catalogue_on
from common.charts import draw
from common.forms import refusal_on
from market_data.models import Observation
from sources.services.access import record_viewing


@allow(*STAFF)
def queue(request: Request) -> HttpResponse:
    now = timezone.now()
    held = flag_queue(now)
    prefetch_related_objects([each.observation for each in held], "source")
    if held:
        record_viewing(actor=request.user, now=now, what="flags", count=len(held))
    return render(request, "assessments/flags.html", {"queue": held, "now": now})


@allow(*STAFF)
def flag(request: Request, on: date, pk: int) -> HttpResponse:
    now = timezone.now()
    observation = get_object_or_404(Observation, pk=pk)
    market = Day(on, now).market(request.GET.get("series") or observation.series)
    if not market.is_evidence(observation):
        return redirect("observation", pk)
    form = RulingForm(request.POST or None)
    if ruled(request, form, observation, market):
        return redirect(next_after(market))
    context = ruling_context(request, form, observation, market)
    context |= confirmation_context(request, observation, market)
    facts = facts_for(observation, market, context["weighed"], context["flags"])
    context |= {
        "now": now,
        "chart": draw(row_against_the_day(observation, market), width=760, height=250),
        "tests": [(form[test], facts[test]) for test in QUESTIONS],
    }
    return render(request, "assessments/flag.html", context)


def ruled(request: Request, form: RulingForm, observation: Observation, market: Market) -> bool:
    if form.is_valid():
        with refusal_on(form):
            given = form.cleaned_data
            admit = given["verdict"] == "admit"
            rulings.rule(
                actor=request.user,
                now=timezone.now(),
                observation=observation,
                version=given["version"],
                series=market.code,
                on=market.date,
                seen=given["seen"],
                admit=admit,
                reason=given["reason"],
                second_tests=form.answers(),
                causes_seen=given["causes"].split(),
            )
            messages.success(request, f"{observation} is {'admitted' if admit else 'excluded'}.")
            return True
    return False


def ruling_context(
    request: Request, form: RulingForm, observation: Observation, market: Market
) -> dict[str, Any]:
    screened = market.screened(observation)
    is_evidence = market.is_evidence(observation)
    may_rule = (
        is_evidence and request.user.has_role(Role.EDITOR) and market.state != State.PUBLISHED
    )
    form.initial = {
        "version": observation.version,
        "seen": rulings.seen_by_ruler(screened),
        "causes": " ".join(rulings.causes_in(market, observation)) if may_rule else "",
    }
    past = observation.rulings.filter(series=market.code).select_related("ruled_by").order_by("pk")
    return {
        "observation": observation,
        "market": market,
        "zone": market.region.close.zone,
        "reports": catalogue_on(market.date).reports_with(market.code),
        "screened": screened,
        "is_evidence": is_evidence,
        "other_dates": [on for on in dates_of(observation) if on != market.date],
        "lines": evidence_lines([market]),
        "flags": list(observation.raised_flags.select_related("raised_by").order_by("pk")),
        "rulings": [(ruling, _answered(ruling.second_tests)) for ruling in past],
        "form": form,
        "may_admit": may_rule and rulings.may_admit(screened),
        "may_exclude": may_rule and screened.status != "excluded",
        "may_flag": not flags.why_not_flag(observation),
    }


def _answered(answers: dict[str, str]) -> list[tuple[str, str]]:
    return [(text, ANSWERS[answers[test]]) for test, text in QUESTIONS.items() if test in answers]


def _flag_path(market: Market, pk: int) -> str:
    path = reverse("flag", args=[market.date, pk])
    is_own = market.observations[pk].series == market.code
    return path if is_own else f"{path}?series={market.code}"


def next_after(market: Market) -> str:
    """The next flag in the region that was being worked on, or else its sign-off."""
    day = Day(market.date, timezone.now())
    region = (each for each in day.series.values() if each.region == market.series.region)
    for each in day.markets(region):
        if each.held and each.state != State.PUBLISHED:
            return _flag_path(each, each.held[0].row)
    if waiting := flag_queue(day.now):
        # Another region's flag comes first only if it is as urgent as this signature.
        first = waiting[0]
        if not market.closed or first.market.window.closes_at <= market.window.closes_at:
            return _flag_path(first.market, first.observation.pk)
    for report in day.catalogue.reports_with(market.code):
        return reverse("sign-off", args=[report.code, market.date, market.series.region])
    return reverse("flags")


@allow(*STAFF)
def raise_flag(request: Request, pk: int) -> HttpResponse:
    observation = get_object_or_404(Observation, pk=pk)
    form = FlagForm(request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            now = timezone.now()
            flags.raise_flag(
                actor=request.user, now=now, observation=observation, **form.cleaned_data
            )
            return redirect("observation", pk)
    context = {
        "title": f"Flag {str(observation).lower()}",
        "lead": "It cannot count until an editor has ruled. A signature over it lapses.",
        "form": form,
        "button": "Raise the flag",
        "back": reverse("observation", args=[pk]),
    }
    return render(request, "form.html", context)
