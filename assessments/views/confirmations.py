from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import RECORDERS, Role
from assessments.evidence.additions import attachment_of
from assessments.evidence.confirmations import weigh_alone
from assessments.evidence.matches import matches_for
from assessments.forms.evidence import DocumentForm
from assessments.forms.observations import VoidForm
from assessments.market import Market
from assessments.models import Confirmation
from assessments.services import confirmations
from common.forms import refusal_as_message, refusal_on
from common.transactions import writing
from market_data.models import Kind, Observation
from sources.models import Channel
from sources.services.log import log_communication


def confirmation_context(
    request: Request, observation: Observation, market: Market
) -> dict[str, Any]:
    """For `assessments/confirmations.html` and `assessments/matches.html`."""
    user, attached = request.user, attachment_of(observation)
    is_recorder = user.has_role(*RECORDERS)
    is_deal = observation.kind == Kind.DEAL and not observation.voided_at and not attached
    return {
        "weighed": weigh_alone(observation, market.window.cut_off),
        "attached": attached,
        "matches": matches_for(observation, market),
        "may_retract": is_recorder,
        "may_confirm": is_recorder and is_deal,
        "may_attach": user.has_role(Role.EDITOR)
        or (is_recorder and confirmations.may_attach_own(observation, user)),
    }


@require_POST
@allow(*RECORDERS)
def attach(request: Request, pk: int, deal_pk: int) -> HttpResponse:
    report, deal = (get_object_or_404(Observation, pk=each) for each in (pk, deal_pk))
    with refusal_as_message(request):
        now = timezone.now()
        confirmations.attach_report(actor=request.user, now=now, deal=deal, report=report)
        messages.success(request, f"{report} is attached to {str(deal).lower()}.")
    match request.POST.get("from"):
        case "capture":
            return redirect("captured", pk)
        case "flag":
            return redirect("flags")
    return redirect("observation", deal_pk)


@allow(*RECORDERS)
def attach_document(request: Request, pk: int) -> HttpResponse:
    deal = get_object_or_404(Observation, pk=pk)
    form = DocumentForm(deal, request.POST or None, request.FILES or None)
    if form.is_valid():
        with refusal_on(form), writing():
            _attach_documents(request, deal, form.cleaned_data)
            return redirect("observation", pk)
    context = {
        "title": f"Confirm {str(deal).lower()} by documents",
        "lead": "Attach only what you have read and found to agree with the deal.",
        "form": form,
        "button": "Attach",
        "back": reverse("observation", args=[pk]),
    }
    return render(request, "form.html", context)


def _attach_documents(request: Request, deal: Observation, given: dict[str, Any]) -> None:
    actor, now = request.user, timezone.now()
    documents = [given["document"]] if given["document"] else []
    if given["uploads"]:
        entry = log_communication(
            actor=actor,
            now=now,
            channel=Channel.EMAIL,
            company=given["company"],
            subject=f"Documents for {str(deal).lower()}",
            attachments=given["uploads"],
        )
        documents += entry.attachments.defer("content")
    for document in documents:
        confirmations.attach_document(actor=actor, now=now, deal=deal, document=document)


@allow(*RECORDERS)
def retract(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Confirmation, pk=pk)
    form = VoidForm(request.POST or None, initial={"version": found.version})
    if form.is_valid():
        with refusal_on(form):
            now = timezone.now()
            confirmations.retract(
                actor=request.user, now=now, confirmation=found, **form.cleaned_data
            )
            return redirect("observation", found.deal_id)
    context = {
        "title": f"Take back a confirmation of deal {found.deal_id}",
        "lead": "It stays on file. An attached report becomes a deal again: void it if it is none.",
        "form": form,
        "button": "Take it back",
        "back": reverse("observation", args=[found.deal_id]),
    }
    return render(request, "form.html", context)
