from datetime import date
from functools import partial

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from accounts.access import Request, allow
from accounts.models import RECORDERS
from catalogue.selectors import catalogue_on
from common.form_pages import sent
from market_data.forms.lists import AmendAwardForm, AwardForm, VersionedReasonForm
from market_data.models import Award, Tender
from market_data.services import awards
from market_data.services.awards import AwardDetails
from market_data.views.pages import form_page

LEAD = (
    "One cargo's result. It is confidential. Once its winner or its price is confirmed it is a "
    "deal, and only a confirmed price counts in an assessment."
)


@allow(*RECORDERS)
def record(request: Request, pk: int) -> HttpResponse:
    tender = get_object_or_404(Tender, pk=pk)
    form = AwardForm(*sent(request), initial=vars(tender))
    return form_page(
        request,
        form.offer_markets(catalogue_on(date.max)),
        partial(awards.record_award, tender=tender),
        AwardDetails,
        title=f"Record an award of tender {pk}",
        lead=LEAD,
        button="Record it",
        done="Award recorded.",
        back=reverse("tender", args=[pk]),
    )


@allow(*RECORDERS)
def amend(request: Request, pk: int) -> HttpResponse:
    award = get_object_or_404(Award, pk=pk)
    initial = vars(awards.award_details(award)) | {"version": award.version}
    form = AmendAwardForm(*sent(request), initial=initial | {"time": award.time.isoformat(" ")})
    return form_page(
        request,
        form.offer_markets(catalogue_on(date.max)),
        partial(awards.amend_award, award=award),
        AwardDetails,
        title=f"Amend award {pk}",
        lead=LEAD,
        done="Award amended.",
        back=reverse("tender", args=[award.tender_id]),
    )


@allow(*RECORDERS)
def cancel(request: Request, pk: int) -> HttpResponse:
    award = get_object_or_404(Award, pk=pk)
    return form_page(
        request,
        VersionedReasonForm(*sent(request), initial=vars(award)),
        partial(awards.cancel_award, award=award),
        title=f"Cancel award {pk}",
        lead="If it became a deal, that is voided. Prices already published stay as they are.",
        button="Cancel the award",
        done="Award cancelled.",
        back=reverse("tender", args=[award.tender_id]),
    )
