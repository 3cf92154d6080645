from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import STAFF, Role, User
from accounts.selectors import trained_markets
from assessments.agenda import agenda, in_turn
from assessments.day import Day
from assessments.market import AWAITING_EDITOR, FINISHED, Market, State
from assessments.selectors import date_in_progress
from assessments.services import submissions
from assessments.views.tables import price_grids, seen_in
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from catalogue.timetable import DAY, editions_from, is_issue, is_scheduled, require_edition
from common.forms import refusal_as_message
from common.refusals import NotFound


@allow(*STAFF)
def today(request: Request) -> HttpResponse:
    now = timezone.now()
    catalogue = catalogue_on(now.date())
    if not catalogue.enabled_reports:
        raise NotFound("Every report is turned off.")
    report = catalogue.find_report(request.GET.get("report") or in_turn(catalogue)[0].code)
    return redirect("board", report.code, date_in_progress(report, now))


@allow(*STAFF)
def board(request: Request, report: str, on: date) -> HttpResponse:
    day = Day(on, timezone.now())
    found = day.catalogue.find_report(report)
    trained = trained_markets(request.user, day.now.date())
    regions = [
        _region(code, markets, request.user, trained)
        for code, series in day.catalogue.regions_of(found).items()
        if (markets := day.markets(series))
    ]
    context = {**day_context(day, found), "regions": regions, "agenda": agenda(day.now)}
    return render(request, "assessments/board.html", context)


def day_context(day: Day, report: Report) -> dict[str, Any]:
    """What `assessments/day_heading.html` needs."""
    catalogue, on = day.catalogue, day.date
    require_edition(catalogue, report, on)
    regions = {code: catalogue.regions[code] for code in catalogue.regions_of(report)}
    return {
        "report": report,
        "on": on,
        "now": day.now,
        "data_only": not is_issue(catalogue, report, on),
        "earlier": next(editions_from(catalogue, report, on - DAY, -DAY)),
        "later": next(editions_from(catalogue, report, on + DAY)),
        "region_tabs": [
            (code, region.name)
            for code, region in regions.items()
            if is_scheduled(catalogue, region.schedule, on)
        ],
    }


def _region(code: str, markets: list[Market], user: User, trained: set[str]) -> dict[str, Any]:
    is_reporter = user.has_role(Role.REPORTER)
    # A market that was moved or sent back needs its reporter's attention, so it is left out.
    unmoved = [
        market
        for market in markets
        if market.state == State.PROPOSED
        or (
            market.state == State.OUTDATED and market.assessment and not market.assessment.decisions
        )
    ]
    return {
        "code": code,
        "region": markets[0].region,
        "last_to_close": max(markets, key=lambda market: market.window.closes_at),
        "grids": price_grids(markets),
        "acceptable": [each for each in unmoved if is_reporter and each.code in trained],
        "untrained": is_reporter and any(each.code not in trained for each in unmoved),
        "awaiting_editor": sum(market.state in AWAITING_EDITOR for market in markets),
        "finished": sum(market.state in FINISHED for market in markets),
        "count": len(markets),
    }


@require_POST
@allow(Role.REPORTER)
def accept(request: Request, report: str, on: date) -> HttpResponse:
    seen = seen_in(request)
    with refusal_as_message(request):
        submissions.accept_proposals(actor=request.user, now=timezone.now(), on=on, seen=seen)
        messages.success(request, f"Submitted {len(seen)} as proposed.")
    return redirect("board", report, on)
