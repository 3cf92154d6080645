from functools import partial

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from accounts.access import Request, allow
from accounts.models import RECORDERS, STAFF
from common.form_pages import sent
from common.paging import newest_first
from market_data.forms.lists import AmendTenderForm, TenderForm, VersionedReasonForm
from market_data.models import Tender
from market_data.services import tenders
from market_data.services.tenders import TenderDetails
from market_data.tenders import amendments, status_on
from market_data.views.pages import form_page, list_page, today


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    page = newest_first(request, Tender.objects.all())
    rows = [(tender, status_on(vars(tender), today())) for tender in page.rows]
    return list_page(request, "tenders", page=page, rows=rows)


@allow(*STAFF)
def detail(request: Request, pk: int) -> HttpResponse:
    tender = get_object_or_404(Tender, pk=pk)
    versions = list(tender.history.order_by("version").values())
    return list_page(
        request,
        "tender",
        tender=tender,
        status=status_on(vars(tender), today()),
        awards=tender.awards.select_related("source", "deal").order_by("delivery_start", "pk"),
        recorded_at=versions[0]["history_date"],
        history=amendments(versions),
    )


@allow(*RECORDERS)
def add(request: Request) -> HttpResponse:
    return form_page(
        request,
        TenderForm(*sent(request)),
        tenders.add_tender,
        TenderDetails,
        title="Add a tender",
        lead="All of this is printed. Name the issuer only if its tender is public.",
        button="Add it",
        done="Tender added.",
        back=reverse("tenders"),
    )


@allow(*RECORDERS)
def amend(request: Request, pk: int) -> HttpResponse:
    tender = get_object_or_404(Tender, pk=pk)
    return form_page(
        request,
        AmendTenderForm(*sent(request), initial=vars(tender)),
        partial(tenders.amend_tender, tender=tender),
        TenderDetails,
        title=f"Amend tender {pk}",
        lead="Subscribers see what changed and when, but not who changed it or why.",
        done="Tender amended.",
        back=reverse("tender", args=[pk]),
    )


@allow(*RECORDERS)
def void(request: Request, pk: int) -> HttpResponse:
    tender = get_object_or_404(Tender, pk=pk)
    return form_page(
        request,
        VersionedReasonForm(*sent(request), initial=vars(tender)),
        partial(tenders.void_tender, tender=tender),
        title=f"Void tender {pk}",
        lead="For one entered by mistake. If its issuer called it off, amend it to cancelled.",
        button="Void it",
        done="It is void, and will not be printed again.",
        back=reverse("tender", args=[pk]),
    )
