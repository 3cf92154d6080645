"""The editor's last page: what still blocks the issue, its commentary, and the button."""

from datetime import date

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from assessments.views.heading import day_context
from catalogue.timetable import due_at, require_scheduled
from common.forms import pressed, refusal_as_message
from jobs.outbox import worker_is_alive
from publishing.coverage import awaited_reports
from publishing.downloads import download_of
from publishing.draft import Draft
from publishing.formats import FORMATS
from publishing.formats.pdf import undrawable
from publishing.layout.gaps import other_gaps, reference_gaps, uncredited
from publishing.layout.issue import lay_out
from publishing.models import Issue
from publishing.services import requests
from publishing.services.commentary import WRITERS
from publishing.services.publication import contents_of


@allow(*STAFF)
def publish(request: Request, report: str, on: date) -> HttpResponse:
    now = timezone.now()
    draft = Draft(report, on, now)
    if request.method == "POST":
        with refusal_as_message(request):
            _act(request, draft)
        return redirect("publish", report, on)
    issue = draft.issue
    is_out = bool(issue and issue.published_at)
    context = {
        **day_context(draft.day, draft.report),
        "tab": "publish",
        "draft": draft,
        "issue": issue,
        "is_out": is_out,
        "on_its_way": issue and not is_out and issue.publish_at and issue.publish_at <= now,
        "worker_is_alive": worker_is_alive(now),
        "due_at": due_at(draft.catalogue, draft.report, on),
        "is_editor": request.user.has_role(Role.EDITOR),
        "may_write": request.user.has_role(*WRITERS) and not (is_out or draft.data_only),
    }
    if not is_out and not context["on_its_way"]:
        context |= _checks(draft)
    return render(request, "publishing/publish.html", context)


def _checks(draft: Draft) -> dict[str, object]:
    """What the editor should know, though none of it stops the issue."""
    if draft.data_only:
        return {}
    return {
        "checked": True,
        "awaited": awaited_reports(draft.catalogue, draft.report, draft.date),
        "gaps": reference_gaps(draft),
        "other_gaps": other_gaps(draft),
        "uncredited": uncredited(draft),
        "undrawable": [f"U+{ord(each):04X} {each}" for each in undrawable(lay_out(draft))],
    }


def _act(request: Request, draft: Draft) -> None:
    button, now = pressed(request, "now", "when-due", "cancel"), draft.day.now
    if button == "cancel":
        issue = get_object_or_404(Issue, report=draft.report.code, date=draft.date)
        requests.cancel_publication(actor=request.user, now=now, issue=issue, version=issue.version)
    else:
        requests.request_publication(
            actor=request.user,
            now=now,
            report=draft.report.code,
            on=draft.date,
            seen=request.POST.get("seen", ""),
            when_due=button == "when-due",
        )


@allow(*STAFF)
def preview(request: Request, report: str, on: date) -> HttpResponse:
    draft = _issue_draft(report, on)
    if draft.issue and draft.issue.published_at:
        return redirect("issue", report, on)
    context = {"document": lay_out(draft, preview=True), "report": report, "on": on}
    return render(request, "publishing/preview.html", context)


@allow(*STAFF)
def preview_pdf(request: Request, report: str, on: date) -> HttpResponse:
    draft = _issue_draft(report, on)
    pdf = FORMATS["pdf"].render(contents_of(draft, preview=True))
    return download_of(pdf, f"preview-{draft.report.code}-{on:%Y%m%d}", "pdf")


def _issue_draft(report: str, on: date) -> Draft:
    draft = Draft(report, on, timezone.now())
    require_scheduled(draft.catalogue, draft.report.schedule, on, draft.report.name)
    return draft
