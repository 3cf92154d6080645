from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from assessments.contracts import services
from assessments.contracts.display import displayed
from assessments.contracts.forms import DecisionForm, FitForm
from assessments.contracts.models import FormulaProposal
from assessments.contracts.selectors import contracts_in, find_contract
from assessments.contracts.trial import Trial
from catalogue.selectors import catalogue_on
from common.forms import pressed, refusal_on
from methodology.formulas.contract_formula import written
from methodology.periods import month_label


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    catalogue = catalogue_on(timezone.now().date())
    live = [each for each in contracts_in(catalogue) if each[0].code in catalogue.live_series]
    followed = {contract.follows for _, contract in live}
    rows = [
        (series, [(each.start, written(each.terms)) for each in reversed(contract.signed)])
        for series, contract in contracts_in(catalogue)
        if series.code in catalogue.live_series or series.code in followed
        if catalogue.reports_with(series.code) or not contract.follows
    ]
    context = {
        "rows": rows,
        "proposals": FormulaProposal.objects.select_related("proposed_by", "decided_by")
        .defer("fit_json")
        .order_by("-pk"),
        "may_fit": request.user.has_role(Role.REPORTER, Role.EDITOR),
    }
    return render(request, "assessments/contracts/listing.html", context)


@allow(Role.REPORTER, Role.EDITOR)
def fitting(request: Request, series: str) -> HttpResponse:
    now = timezone.now()
    catalogue = catalogue_on(now.date())
    found, contract = find_contract(catalogue, series)
    form = FitForm(
        request.POST or None,
        request.FILES or None,
        catalogue=catalogue,
        fuels=contract.signed[-1].terms.fuels if contract.signed else contract.fuels,
        initial={"history": contract.history, "start": month_label(now.date())},
    )
    context: dict[str, Any] = {"series": found, "form": form}
    if form.is_valid():
        with refusal_on(form):
            history, origin = form.read(found.unit)
            trial = Trial(catalogue, series, history, form.fuels())
            context |= displayed(trial.fit, trial.adjusted(form.adjustments()), found.unit)
            context["alternatives"] = trial.alternatives()
            if "submit" in request.POST:
                proposal = services.propose_formula(
                    actor=request.user,
                    now=now,
                    series=series,
                    history=history,
                    origin=origin,
                    fuels=form.fuels(),
                    start_date=form.start_date(),
                    adjustments=form.adjustments(),
                    reason=form.cleaned_data["reason"],
                )
                messages.success(request, f"{proposal} now waits for an editor.")
                return redirect("contract-formula", proposal.pk)
    return render(request, "assessments/contracts/fitting.html", context)


@allow(*STAFF)
def detail(request: Request, pk: int) -> HttpResponse:
    proposal, now = get_object_or_404(FormulaProposal, pk=pk), timezone.now()
    form = DecisionForm(request.POST or None, initial={"version": proposal.version})
    if form.is_valid():
        with refusal_on(form):
            given: dict[str, Any] = {"actor": request.user, "now": now, "proposal": proposal}
            if pressed(request, "sign", "decline") == "sign":
                proposal = services.sign_formula(**given, version=form.cleaned_data["version"])
            else:
                proposal = services.decline_formula(**given, **form.cleaned_data)
            messages.success(request, f"{proposal} is {proposal.state}.")
            return redirect("contract-formula", pk)
    series, contract = find_contract(catalogue_on(proposal.proposed_at.date()), proposal.series)
    waiting = proposal.state == FormulaProposal.State.WAITING
    context = {
        "proposal": proposal,
        "series": series,
        "form": form,
        "replaces": [(each.start, written(each.terms)) for each in contract.signed if waiting],
        "may_withdraw": waiting and proposal.proposed_by_id == request.user.pk,
        "may_sign": waiting and request.user.has_role(Role.EDITOR),
        **displayed(proposal.fit, proposal.terms, series.unit),
    }
    return render(request, "assessments/contracts/proposal.html", context)
