"""Setting up a commodity in three steps: its report, its series, and the proposal."""

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.access import Request, allow
from accounts.models import Role
from catalogue.checks import check
from catalogue.definitions import Calculated
from catalogue.editing.commodity import ReportForm, SeriesForm
from catalogue.editing.draft import DraftProposal
from catalogue.editing.new_entries import new_report, new_series
from catalogue.layers import with_changes
from catalogue.starting import starting_values
from catalogue.views.drafting import seen_in
from common.canonical import plain_data
from common.forms import refusal_on


@allow(Role.EDITOR)
def report(request: Request) -> HttpResponse:
    draft = DraftProposal(request)
    form = ReportForm(request.POST or None, draft.catalogue, initial=seen_in(draft))
    if form.is_valid():
        with refusal_on(form):
            draft.add(new_report(form, draft.catalogue), seen=form.cleaned_data["seen"])
            return redirect("new-series", form.code())
    context = {"title": "Set up a commodity", "form": form}
    return render(request, "catalogue/commodity.html", context)


@allow(Role.EDITOR)
def series(request: Request, code: str) -> HttpResponse:
    draft = DraftProposal(request)
    catalogue = draft.catalogue
    if code not in catalogue.reports:
        raise Http404
    chosen = catalogue.reports[code]
    form = SeriesForm(request.POST or None, initial=seen_in(draft))
    if form.is_valid():
        with refusal_on(form):
            changes = new_series(form, catalogue, chosen)
            check(with_changes(catalogue, plain_data(changes)))
            draft.add(changes, seen=form.cleaned_data["seen"])
            messages.success(request, f"{form.cleaned_data['name']} is in your draft.")
            if "another" in request.POST:
                return redirect("new-series", code)
            return redirect("catalogue-draft")
    inputs = (each for each in catalogue.live_series.values() if not isinstance(each, Calculated))
    context = {
        "title": f"Add a series to {chosen.name}",
        "form": form,
        "report": chosen,
        "price_types": starting_values().price_types.values(),
        "lists": {"areas": starting_values().areas, "series": [each.code for each in inputs]},
    }
    return render(request, "catalogue/commodity.html", context)
