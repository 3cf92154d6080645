from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from catalogue import transfer
from catalogue.approvals import earliest_start, propose_change
from catalogue.changing.impact import Impact
from catalogue.checks import check
from catalogue.differences import differences_from
from catalogue.editing.draft import DraftProposal
from catalogue.forms import DeskForm, ImportForm, ProposalForm
from catalogue.models import Desk
from catalogue.services import describe_desk
from catalogue.views.pages import chosen_date, editor_context
from common.forms import refusal_on
from common.refusals import REFUSALS


@allow(Role.EDITOR)
def draft(request: Request) -> HttpResponse:
    proposal, now = DraftProposal(request), timezone.now()
    if "drop" in request.POST:
        proposal.drop(*request.POST["drop"].partition("/")[::2])
        return redirect("catalogue-draft")
    form = ProposalForm(request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            stated = {"changes": proposal.changes, "seen": proposal.base.version}
            change = propose_change(actor=request.user, now=now, **stated, **form.cleaned_data)
            proposal.clear()
            return redirect("catalogue-change", change.pk)
    context = {
        "form": form,
        "entries": [(kind, code) for kind, entries in proposal.changes.items() for code in entries],
        "differences": differences_from(proposal.base, proposal.changes),
        **_outlook(proposal, now.date()),
    }
    if not context.get("to_consult_on"):
        del form.fields["force_majeure"]
    return render(request, "catalogue/draft.html", context | editor_context(request))


def _outlook(proposal: DraftProposal, today: date) -> dict[str, Any]:
    if not proposal.changes:
        return {}
    try:
        check(proposal.catalogue)
        earliest = earliest_start(proposal.changes, today)
        impact = Impact(proposal.changes, earliest)
        return {"earliest": earliest, "route": impact.route, "to_consult_on": impact.to_consult_on}
    except REFUSALS as refusal:
        return {"fault": str(refusal)}


@allow(*STAFF)
def export(request: Request) -> HttpResponse:
    on = chosen_date(request) if request.GET.get("on") else None
    text = transfer.export_catalogue(actor=request.user, now=timezone.now(), on=on)
    headers = {"Content-Disposition": 'attachment; filename="catalogue.yaml"'}
    return HttpResponse(text, content_type="application/yaml; charset=utf-8", headers=headers)


@allow(Role.EDITOR)
def import_file(request: Request) -> HttpResponse:
    form = ImportForm(request.POST or None, request.FILES or None)
    if form.is_valid():
        with refusal_on(form):
            stated = dict(form.cleaned_data, content=form.cleaned_data["content"].read())
            change = transfer.import_catalogue(actor=request.user, now=timezone.now(), **stated)
            if change:
                return redirect("catalogue-change", change.pk)
            messages.info(request, "The file says what the catalogue says. Nothing to do.")
    lead = "Whatever differs becomes a proposal. An entry that the file leaves out stays as it is."
    context = {"title": "Import a catalogue", "lead": lead, "form": form, "button": "Put forward"}
    return render(request, "form.html", context)


@allow(Role.EDITOR)
def desk(request: Request) -> HttpResponse:
    stored = Desk.objects.values("version", *Desk.described_by).get()
    form = DeskForm(request.POST or None, initial=dict(stored))
    if form.is_valid():
        with refusal_on(form):
            describe_desk(actor=request.user, now=timezone.now(), **form.cleaned_data)
            messages.success(request, "The desk's details are saved.")
            return redirect("catalogue")
    lead = "The name heads each new issue. The contacts are on the public pages."
    return render(request, "form.html", {"title": "The desk", "lead": lead, "form": form})
