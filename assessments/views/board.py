from datetime import date
from itertools import chain, pairwise, repeat
from typing import Any
from urllib.parse import quote

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import STAFF, Role, User
from accounts.selectors import trained_markets
from assessments.board import to_do
from assessments.board.agenda import agenda, in_turn
from assessments.board.calls import whom_to_call
from assessments.board.figures import KINDS, Point, points_of
from assessments.day import Day
from assessments.market import AWAITING_EDITOR, FINISHED, Market, State
from assessments.selectors import date_in_progress
from assessments.services import submissions
from assessments.views.heading import day_context
from assessments.views.live import live
from assessments.views.tables import price_grids, seen_in
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from common.forms import refusal_as_message
from common.refusals import NotFound

CALLS_IN_SIGHT = 5


@allow(*STAFF)
def today(request: Request) -> HttpResponse:
    now = timezone.now()
    catalogue = catalogue_on(now.date())
    if not catalogue.enabled_reports:
        raise NotFound("Every report is turned off. An editor can turn one on in the catalogue.")
    report = catalogue.find_report(request.GET.get("report") or in_turn(catalogue)[0].code)
    return redirect("board", report.code, date_in_progress(report, now))


@allow(*STAFF)
@live
def board(request: Request, report: str, on: date) -> HttpResponse:
    day = Day(on, timezone.now())
    found = day.catalogue.find_report(report)
    trained = trained_markets(request.user, day.now.date())
    regions = [
        _region(code, markets, request.user, trained)
        for code, series in day.catalogue.regions_of(found).items()
        if (markets := day.markets(series))
    ]
    regions.sort(key=lambda each: each["last_to_close"].window.closes_at)
    to_accept = [each for each in regions if each["acceptable"]]
    for region, following in pairwise(to_accept):
        region["following"] = following["code"]
    markets = day.markets(day.catalogue.markets_of(found))
    context = {
        **day_context(day, found),
        "regions": regions,
        "agenda": agenda(day.now),
        "next_to_accept": to_accept[0] if to_accept else None,
    }
    if not markets or any(market.state != State.PUBLISHED for market in markets):
        if request.user.has_role(Role.REPORTER):
            theirs = [market for market in markets if market.code in trained]
            context["reporting"] = _reporting(theirs, found, day, len(context["region_tabs"]))
        if request.user.has_role(Role.EDITOR, Role.COMPLIANCE):
            context["editing"] = {"exceptions": _exceptions(markets)}
    return render(request, "assessments/board.html", context)


def _reporting(markets: list[Market], report: Report, day: Day, tabs: int) -> dict[str, Any]:
    closing = to_do.before_the_next_close(markets)
    quoting = [market for market in closing if market.window.opens_after < day.now]
    keys = chain("123456789"[tabs:][:CALLS_IN_SIGHT], repeat(""))  # the digits after the tabs'
    calls = list(zip(whom_to_call(quoting, day.now), keys, strict=False))
    return {
        "next_to_close": to_do.last_to_close(closing) if closing else None,
        "tasks": to_do.for_a_reporter(markets, report.code),
        "calls": calls[:CALLS_IN_SIGHT],
        "more_calls": calls[CALLS_IN_SIGHT:],
        "is_open": bool(quoting),
    }


def _exceptions(markets: list[Market]) -> list[tuple[Market, Point]]:
    """The gravest first. Judgements are many on a quiet day, and wait for the sign-off."""
    unsigned = (market for market in markets if market.state not in FINISHED)
    points = [(market, point) for market in unsigned for point in points_of(market)]
    found = (each for each in points if each[1].kind != "judgement")
    return sorted(found, key=lambda each: KINDS.index(each[1].kind))


def _region(code: str, markets: list[Market], user: User, trained: set[str]) -> dict[str, Any]:
    is_reporter = user.has_role(Role.REPORTER)
    unmoved = [market for market in markets if _is_unmoved(market)]
    return {
        "code": code,
        "region": markets[0].region,
        "last_to_close": to_do.last_to_close(markets),
        "grids": price_grids(markets),
        "acceptable": [each for each in unmoved if is_reporter and each.code in trained],
        "untrained": is_reporter and any(each.code not in trained for each in unmoved),
        "awaiting_editor": sum(market.state in AWAITING_EDITOR for market in markets),
        "finished": sum(market.state in FINISHED for market in markets),
        "count": len(markets),
    }


def _is_unmoved(market: Market) -> bool:
    """One that was moved or sent back needs its reporter's attention, on its own page."""
    if market.assessment and market.state == State.OUTDATED:
        return not market.assessment.decisions
    return market.state == State.PROPOSED


@require_POST
@allow(Role.REPORTER)
def accept(request: Request, report: str, on: date) -> HttpResponse:
    seen = seen_in(request)
    with refusal_as_message(request):
        submissions.accept_proposals(actor=request.user, now=timezone.now(), on=on, seen=seen)
        messages.success(request, f"Submitted {len(seen)} as proposed.")
        if following := request.POST.get("following"):
            return redirect(f"{reverse('board', args=[report, on])}#region-{quote(following)}")
    return redirect("board", report, on)
