"""A region on one page, exceptions first, for peer review and for signing."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role, User
from assessments.board.figures import Point, points_of
from assessments.board.to_do import before_signing, last_to_close
from assessments.day import Day
from assessments.evidence.without import reliances
from assessments.market import AWAITING_EDITOR, FINISHED, Market
from assessments.services import signing, submissions
from assessments.views.heading import day_context
from assessments.views.live import live
from assessments.views.tables import evidence_lines, price_grids, seen_in
from catalogue.reports import Report
from common.forms import pressed, refusal_as_message
from common.refusals import NotFound, Refusal


@allow(*STAFF)
@live
def sign_off(request: Request, report: str, on: date, region: str) -> HttpResponse:
    day = Day(on, timezone.now())
    found = day.catalogue.find_report(report)
    markets = day.markets(day.catalogue.regions_of(found).get(region, []))
    if not markets:
        raise NotFound(f"{found.name} assesses nothing in “{region}” on {on}.")
    if request.method == "POST":
        with refusal_as_message(request):
            action = pressed(request, "sign", "review", "close")
            messages.success(request, _act(request, action, day, markets))
            signed = seen_in(request) if action == "sign" else {}
            if signed and all(each.code in signed or each.state in FINISHED for each in markets):
                return _onward(day, found, region)
        return redirect("sign-off", report, on, region)
    user = request.user
    is_editor = user.has_role(Role.EDITOR)
    waiting = [market for market in markets if market.state not in FINISHED]
    obstacles = {market.code: _obstacle(market, user, day) for market in waiting if is_editor}
    signable = [market for market in waiting if is_editor and not obstacles[market.code]]
    lines = evidence_lines(markets)
    context = {
        **day_context(day, found),
        "tab": region,
        "markets": markets,
        "region": markets[0].region,
        "last_to_close": last_to_close(markets),
        "grids": price_grids(markets),
        "held": [line for line in lines if line.screened.status == "held"],
        "excluded": [line for line in lines if line.screened.status == "excluded"],
        **_exceptions(markets),
        "reliances": reliances(markets),
        "is_editor": is_editor,
        "all_signed": not waiting,
        "may_close": is_editor and not all(market.closed for market in markets),
        "obstacles": [
            (market, obstacles[market.code])
            for market in waiting
            if obstacles.get(market.code) and market.closed and market.state in AWAITING_EDITOR
        ],
        "tasks": [task for task in before_signing(markets, found.code) if task.label != "to sign"],
        "signable": signable,
        "reliance_to_review": [market for market in signable if market.relies_on_one_source],
        "reviewable": [market for market in markets if _may_review(market, user)],
    }
    return render(request, "assessments/sign_off.html", context)


def _onward(day: Day, report: Report, done: str) -> HttpResponse:
    """To the next region that lacks a signature, and after the last to publishing."""
    signed = {code for code, each in day.assessments.items() if each.signature_id}
    for region, series in day.catalogue.regions_of(report).items():
        if region != done and any(each.code in day.series.keys() - signed for each in series):
            return redirect("sign-off", report.code, day.date, region)
    return redirect("publish", report.code, day.date)


def _exceptions(markets: list[Market]) -> dict[str, Any]:
    """Judgements accepted as drafted are many on a quiet day, so they fold to a line a market."""
    points = [(market, point) for market in markets for point in points_of(market)]
    judgements: dict[str, tuple[Market, list[Point]]] = {}
    for market, point in points:
        if point.kind == "judgement":
            judgements.setdefault(market.code, (market, []))[1].append(point)
    return {
        "points": [(market, point) for market, point in points if point.kind != "judgement"],
        "judgements": judgements.values(),
    }


def _act(request: Request, action: str, day: Day, markets: list[Market]) -> str:
    actor, now, on, seen = request.user, day.now, day.date, seen_in(request)
    if action == "sign":
        review = ""
        if request.POST.get("reviewed"):
            review = request.POST.get("reliance_note", "").strip() or "Reviewed and accepted."
        signing.sign(actor=actor, now=now, on=on, seen=seen, reliance_review=review)
        return f"Signed {len(seen)} in {markets[0].region.name}."
    if action == "review":
        submissions.review(actor=actor, now=now, on=on, seen=seen)
        return f"Reviewed {len(seen)}."
    chosen = request.POST.get("series")
    codes = [market.code for market in markets if chosen in (None, "", market.code)]
    reason = request.POST.get("reason", "")
    signing.close_early(actor=actor, now=now, on=on, series=codes, reason=reason)
    return "Closed early. The issue will say so."


def _obstacle(market: Market, editor: User, day: Day) -> str:
    try:
        signing.require_signable(market, editor, day.catalogue)
    except Refusal as refusal:
        return str(refusal)
    return ""


def _may_review(market: Market, user: User) -> bool:
    return (
        user.has_role(Role.REPORTER, Role.EDITOR)
        and market.state in AWAITING_EDITOR
        and market.assessment is not None
        and market.assessment.reviewed_by_id is None
        and user.pk not in market.assessment.preparers
    )
