from functools import partial

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from accounts.access import Request, allow
from accounts.models import RECORDERS, STAFF
from common.form_pages import sent
from market_data.forms import lists as forms
from market_data.models import Opening, Vessel
from market_data.services import openings, vessels
from market_data.services.openings import OpeningDetails
from market_data.services.vessels import VesselDetails
from market_data.vessels import open_vessels, vessels_like
from market_data.views.pages import form_page, list_page, today

SHOWN = 100


@allow(*STAFF)
def open_for_charter(request: Request) -> HttpResponse:
    return list_page(request, "openings", openings=open_vessels(today()))


@allow(*STAFF)
def fleet(request: Request) -> HttpResponse:
    words = request.POST.get("words", "")
    found = vessels_like(words)
    return list_page(request, "fleet", vessels=found[:SHOWN], count=len(found), words=words)


@allow(*RECORDERS)
def add(request: Request) -> HttpResponse:
    return form_page(
        request,
        forms.VesselForm(*sent(request)),
        vessels.add_vessel,
        VesselDetails,
        title="Add a vessel",
        button="Add it",
        done="Vessel added.",
        back=reverse("fleet"),
    )


@allow(*RECORDERS)
def edit(request: Request, pk: int) -> HttpResponse:
    vessel = get_object_or_404(Vessel, pk=pk)
    return form_page(
        request,
        forms.EditVesselForm(*sent(request), initial=vars(vessel)),
        partial(vessels.edit_vessel, vessel=vessel),
        VesselDetails,
        title=f"Edit {vessel}",
        done="Saved.",
        back=reverse("fleet"),
    )


@allow(*RECORDERS)
def add_opening(request: Request, pk: int) -> HttpResponse:
    vessel = get_object_or_404(Vessel, pk=pk)
    return form_page(
        request,
        forms.OpeningForm(*sent(request), initial={"controller": vessel.owner}),
        partial(openings.add_opening, vessel=vessel),
        OpeningDetails,
        title=f"List {vessel} as open for charter",
        lead="All of this is printed. The company starts as the owner in the fleet list.",
        button="List it",
        done=f"{vessel} is listed.",
        back=reverse("openings"),
    )


@allow(*RECORDERS)
def edit_opening(request: Request, pk: int) -> HttpResponse:
    opening = get_object_or_404(Opening, pk=pk)
    return form_page(
        request,
        forms.EditOpeningForm(*sent(request), initial=vars(opening)),
        partial(openings.edit_opening, opening=opening),
        OpeningDetails,
        title=f"Edit when {opening.vessel} is open",
        lead="All of this is printed.",
        done="Saved.",
        back=reverse("openings"),
    )


@allow(*RECORDERS)
def end_opening(request: Request, pk: int) -> HttpResponse:
    opening = get_object_or_404(Opening, pk=pk)
    return form_page(
        request,
        forms.VersionedReasonForm(*sent(request), initial=vars(opening)),
        partial(openings.end_opening, opening=opening),
        title=f"Take {opening.vessel} off the list",
        lead="It has been fixed or withdrawn, or was listed by mistake.",
        button="Take it off",
        done=f"{opening.vessel} is off the list.",
        back=reverse("openings"),
    )
