from typing import Any
from urllib.parse import urlsplit

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow, require
from accounts.models import RECORDERS, STAFF, Role, User
from catalogue.selectors import catalogue_on
from catalogue.views.pages import editor_context
from closemark.checklist import decisions, landing, references
from closemark.checklist.step import Step
from closemark.checklist.steps import Checklist
from closemark.navigation import may_open
from common.forms import refusal_on


class SeenForm(forms.Form):
    seen = forms.IntegerField(widget=forms.HiddenInput)


class ReportsForm(SeenForm):
    reports = forms.MultipleChoiceField(required=False)


@allow(*landing.WORKERS)
def checklist(request: Request) -> HttpResponse:
    is_out = landing.first_issue_is_out()
    if not is_out:
        landing.keep_in_menu(request)
    found = Checklist(timezone.now(), request.GET.get("report", ""))
    rows = [_row(step, found, request.user) for step in found.steps()]
    context = {
        "checklist": found,
        "rows": rows,
        "ticked": sum(row["step"].done for row in rows),
        "next": found.next_of(row["step"] for row in rows if row["is_theirs"]),
        "is_out": is_out,
        "is_lone_admin": found.holders(Role.ADMIN) == [request.user],
    }
    return render(request, "checklist/checklist.html", context)


def _row(step: Step, found: Checklist, user: User) -> dict[str, Any]:
    people = found.holders(*step.roles, but=step.but)
    return {
        "step": step,
        "people": people,
        "is_theirs": user in people,
        "may_open": may_open(user, urlsplit(step.url).path),
    }


@allow(Role.EDITOR)
def choose_reports(request: Request) -> HttpResponse:
    now = timezone.now()
    catalogue = catalogue_on(now.date())
    on = [report.code for report in catalogue.enabled_reports]
    form = ReportsForm(request.POST or None, initial={"seen": catalogue.version, "reports": on})
    form.fields["reports"].choices = [(code, code) for code in catalogue.reports]  # type: ignore[attr-defined]
    if form.is_valid():
        with refusal_on(form):
            change = decisions.choose_reports(actor=request.user, now=now, **form.cleaned_data)
            said = f"{change} awaits a second editor." if change else "The reports are kept."
            messages.success(request, said)
            return redirect("checklist")
    context = {"form": form, "reports": catalogue.reports.values()}
    return render(request, "checklist/reports.html", context)


@allow(*STAFF)
def needed_references(request: Request) -> HttpResponse:
    today = timezone.now().date()
    catalogue = catalogue_on(today)
    chosen = catalogue.reports.get(request.GET.get("report", ""))
    needs = references.needs(catalogue, today)
    context = {
        "needs": [need for need in needs if chosen is None or chosen in need.reports],
        "reports": catalogue.enabled_reports,
        "chosen": chosen,
        "may_keep": request.user.has_role(*RECORDERS),
    }
    return render(request, "checklist/references.html", context)


@allow(*STAFF)
def accept_assumptions(request: Request) -> HttpResponse:
    now = timezone.now()
    catalogue = catalogue_on(now.date())
    form = SeenForm(request.POST or None, initial={"seen": catalogue.version})
    if form.is_bound:
        require(request.user, Role.EDITOR)
    if form.is_valid():
        with refusal_on(form):
            decisions.accept_assumptions(actor=request.user, now=now, **form.cleaned_data)
            messages.success(request, "Your review of the assumptions is in the audit trail.")
            return redirect("checklist")
    context = {
        "form": form,
        "rows": decisions.assumptions_in_use(catalogue).items(),
        "left": decisions.assumptions_to_review(catalogue),
        "review": decisions.latest(decisions.ACCEPTED),
    }
    return render(request, "checklist/assumptions.html", context | editor_context(request))
