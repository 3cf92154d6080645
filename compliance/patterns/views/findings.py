"""The findings, each check's whole table, and the rows behind one line of it."""

from datetime import date
from typing import Any
from urllib.parse import urlencode

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow, require
from accounts.models import OVERSEERS, Role
from common.charts import draw
from common.refusals import NotFound, Refusal
from compliance.patterns import charts, schedule
from compliance.patterns.checks import CHECKS, COMPANY, EVERY_WAY, MARKET, REPORTER
from compliance.patterns.forms import SpanForm
from compliance.patterns.scan import Result, Scan
from market_data.models import Observation
from sources.services.access import record_viewing

PAGE_SIZE = 100


@allow(*OVERSEERS)
def overview(request: Request) -> HttpResponse:
    form = span_form(request)
    is_officer = request.user.has_role(Role.COMPLIANCE)
    context: dict[str, Any] = {"form": form, "is_officer": is_officer}
    if form.is_valid():
        scan = Scan(**form.cleaned_data, ways=EVERY_WAY if is_officer else (COMPANY, MARKET))
        by = request.GET.get("by", "")
        by = by if by in scan.ways else COMPANY
        context |= _about(scan) | {
            "by": by,
            "findings": [(each, _link(scan, each)) for each in scan.findings],
            "panels": [
                (code, CHECKS[code], len(results), _funnel(scan, results))
                for (code, way), results in scan.tables.items()
                if way == by
            ],
            "due": schedule.due_date(),
            "thresholds": scan.thresholds.described(),
        }
        note_viewing(request, len({row.company for row in scan.facts.heard}))
    return render(request, "compliance/patterns/overview.html", context)


@allow(*OVERSEERS)
def table(request: Request, check: str, by: str) -> HttpResponse:
    scan, results = _results(request, check, by)
    if by == COMPANY:
        note_viewing(request, len(results))
    context = {
        "check": CHECKS[check],
        "by": by,
        "findings": [(each, _link(scan, each)) for each in results],
    }
    return render(request, "compliance/patterns/table.html", _about(scan) | context)


@allow(*OVERSEERS)
def rows(request: Request, check: str, by: str, subject: str) -> HttpResponse:
    scan, results = _results(request, check, by)
    key = f"{check}.{by}.{subject}.{request.GET.get('lean', '')}"
    result = next((each for each in results if each.key == key), None)
    if result is None:
        raise NotFound("That has no rows in this span. Open Patterns and choose again.")
    day = request.GET.get("day", "")
    own = sorted(result.comparison.trials, key=lambda trial: (not trial.hit, trial.fact.date))
    listed = [*((t, False) for t in own), *((t, True) for t in result.comparison.against)]
    listed = [(t, by_others) for t, by_others in listed if day in ("", str(t.fact.date))]
    page = Paginator(listed, PAGE_SIZE).get_page(request.GET.get("page"))
    ids = [] if check == "overrides" else [trial.fact.id for trial, _ in page]
    observations = Observation.objects.select_related("source__merged_into").in_bulk(ids)
    note_viewing(request, len(page))
    context = {
        "result": result,
        "check": CHECKS[check],
        "day": day,
        "page": page,
        "rows": [
            (t, by_others, scan.names[MARKET][t.fact.market], observations.get(t.fact.id))
            for t, by_others in page
        ],
        "chart": draw(charts.by_day(result, _link(scan, result)), width=1300, height=200),
    }
    return render(request, "compliance/patterns/rows.html", _about(scan) | context)


def span_form(request: Request) -> SpanForm:
    start, end = schedule.usual_span(timezone.now().date())
    return SpanForm({"start": str(start), "end": str(end), **request.GET.dict()})


def chosen_span(request: Request) -> tuple[date, date]:
    form = span_form(request)
    if not form.is_valid():
        raise Refusal(" ".join(str(errors[0]) for errors in form.errors.values()))
    return form.cleaned_data["start"], form.cleaned_data["end"]


def note_viewing(request: Request, count: int) -> None:
    if count:
        record_viewing(actor=request.user, now=timezone.now(), what="patterns", count=count)


def _results(request: Request, check: str, by: str) -> tuple[Scan, list[Result]]:
    if check not in CHECKS or by not in CHECKS[check].ways:
        raise NotFound("There is no such check. Open Patterns and choose one.")
    if by == REPORTER:
        require(request.user, Role.COMPLIANCE)
    scan = Scan(*chosen_span(request))
    return scan, scan.results(check, by)


def _about(scan: Scan) -> dict[str, Any]:
    return {"scan": scan, "span": urlencode({"start": scan.start, "end": scan.end})}


def _link(scan: Scan, result: Result) -> str:
    each = result.comparison
    query = {"start": str(scan.start), "end": str(scan.end), "lean": each.lean}
    return reverse("pattern-rows", args=[result.check, result.by, each.subject], query=query)


def _funnel(scan: Scan, results: list[Result]) -> str:
    return draw(charts.funnel(results, lambda each: _link(scan, each)), width=640, height=220)
