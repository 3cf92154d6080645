from datetime import date
from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import Role
from catalogue.approvals import earliest_start, propose_change
from catalogue.changing.impact import Impact
from catalogue.checks import check
from catalogue.differences import differences_from
from catalogue.editing.draft import DraftProposal
from catalogue.forms.changes import ProposalForm
from catalogue.views.pages import editor_context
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
