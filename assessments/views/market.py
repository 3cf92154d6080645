from datetime import date

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from assessments.day import Day
from assessments.evidence.charts import day_against_the_proposal
from assessments.evidence.without import each_source_left_out
from assessments.forms.decisions import DecisionForm
from assessments.market import AWAITING_EDITOR, State
from assessments.selectors import date_in_progress
from assessments.services import submissions
from assessments.views.live import live
from assessments.views.tables import evidence_lines
from catalogue.selectors import catalogue_on
from catalogue.timetable import dates_from
from common.charts import draw
from common.forms import refusal_as_message, refusal_on
from common.refusals import Conflict
from methodology.methods.votes import votes_by_type


@allow(*STAFF)
def today(request: Request, series: str) -> HttpResponse:
    """On the date that its board is at, or the next on which it is assessed."""
    now = timezone.now()
    catalogue = catalogue_on(now.date())
    found = catalogue.find_live_market(series)
    reports = catalogue.reports_with(found.code)
    start = min((date_in_progress(report, now) for report in reports), default=now.date())
    schedule = catalogue.regions[found.region].schedule
    return redirect("market", found.code, next(dates_from(catalogue, schedule, start)))


@allow(*STAFF)
@live
def market(request: Request, series: str, on: date) -> HttpResponse:
    day = Day(on, timezone.now())
    found = day.live_market(series)
    form = DecisionForm(found, request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            try:
                submissions.submit(
                    actor=request.user,
                    now=day.now,
                    series=found.code,
                    on=on,
                    seen=form.cleaned_data["seen"],
                    decisions=form.decisions(),
                )
            except Conflict as conflict:
                messages.error(request, str(conflict))
                form = form.caught_up()
            else:
                messages.success(request, f"{found.series.name} is submitted.")
                return redirect("market", found.code, on)
    is_editor = request.user.has_role(Role.EDITOR)
    context = {
        "market": found,
        "now": day.now,
        "reports": day.catalogue.reports_with(found.code),
        "form": form,
        "lines": evidence_lines([found]),
        "charts": [(each.title, draw(each, 440, 190)) for each in day_against_the_proposal(found)],
        "votes": votes_by_type(found.inputs),
        "left_out": each_source_left_out(found),
        "may_submit": request.user.has_role(Role.REPORTER) and found.state != State.PUBLISHED,
        "may_record": request.user.has_role(Role.REPORTER, Role.EDITOR),
        "may_send_back": (is_editor and found.state == State.SIGNED)
        or (request.user.has_role(Role.REPORTER, Role.EDITOR) and found.state in AWAITING_EDITOR),
    }
    return render(request, "assessments/market.html", context)


@require_POST
@allow(Role.REPORTER, Role.EDITOR)
def send_back(request: Request, series: str, on: date) -> HttpResponse:
    with refusal_as_message(request):
        submissions.send_back(
            actor=request.user,
            now=timezone.now(),
            series=series,
            on=on,
            seen=request.POST.get("seen", ""),
            reason=request.POST.get("reason", ""),
        )
        messages.success(request, "It is back with its reporter.")
    return redirect("market", series, on)
