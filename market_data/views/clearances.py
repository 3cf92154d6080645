from dataclasses import dataclass
from datetime import date
from functools import partial

from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import RECORDERS, STAFF
from catalogue.selectors import catalogue_on
from common.form_pages import sent
from common.paging import newest_first
from common.refusals import NotFound
from market_data.forms.lists import ClearanceForm, ReasonForm
from market_data.models import Clearance, Kind, Observation
from market_data.naming import SIDES, UNNAMED, clearances_in_force, party
from market_data.report_tables import quoted_markets
from market_data.services import clearances
from market_data.views.pages import form_page, list_page
from sources.models import Company, CompanyType
from sources.services.access import record_viewing


@dataclass(frozen=True)
class Party:
    side: str
    company: Company | None
    clearance: Clearance | None

    @property
    def printed(self) -> str:
        return self.clearance.name if self.clearance else UNNAMED


@allow(*STAFF)
def deals(request: Request) -> HttpResponse:
    return _listing(request, Q(kind=Kind.DEAL), "deals")


@allow(*STAFF)
def quotes(request: Request) -> HttpResponse:
    firm = Q(firm=True) | Q(firm=None, source__type=CompanyType.BROKER)
    markets = quoted_markets(catalogue_on(date.max))
    return _listing(
        request, firm & Q(kind__in=[Kind.BID, Kind.OFFER], series__in=markets), "quotes"
    )


def _listing(request: Request, wanted: Q, tab: str) -> HttpResponse:
    found = Observation.objects.filter(wanted, voided_at=None)
    page = newest_first(request, found.select_related("buyer", "seller", "source__merged_into"), 50)
    cleared = clearances_in_force([each.pk for each in page.rows])
    names = {code: series.name for code, series in catalogue_on(date.max).series.items()}
    rows = [
        (
            each,
            names.get(each.series, each.series),
            [Party(s, party(each, s), cleared.get((each.pk, s))) for s in SIDES[each.kind]],
        )
        for each in page.rows
    ]
    if rows:
        record_viewing(actor=request.user, now=timezone.now(), what="naming", count=len(rows))
    return list_page(request, "clearances", page=page, rows=rows, tab=tab, unnamed=UNNAMED)


@allow(*RECORDERS)
def clear(request: Request, pk: int, side: str) -> HttpResponse:
    observation = get_object_or_404(Observation, pk=pk)
    company = party(observation, side)
    if company is None:
        raise NotFound(f"{observation} has nobody to name on that side.")
    return form_page(
        request,
        ClearanceForm(*sent(request), initial=vars(observation)),
        partial(clearances.clear, observation=observation, side=side),
        title=f"Clear the {side} of {str(observation).lower()} for naming",
        lead=f"Issues will print “{company.name}” in place of “{UNNAMED}”, for this one only.",
        button="Clear it",
        done="Cleared for naming.",
        back=_list_of(observation),
    )


@allow(*RECORDERS)
def take_back(request: Request, pk: int) -> HttpResponse:
    clearance = get_object_or_404(Clearance, pk=pk)
    return form_page(
        request,
        ReasonForm(*sent(request)),
        partial(clearances.take_back, clearance=clearance),
        title=f"Stop naming the {clearance.side} of {str(clearance.observation).lower()}",
        lead=f"Issues will print “{UNNAMED}”. Those already published keep “{clearance.name}”.",
        button="Take it back",
        done="Clearance taken back.",
        back=_list_of(clearance.observation),
    )


def _list_of(observation: Observation) -> str:
    return reverse("named-deals" if observation.kind == Kind.DEAL else "named-quotes")
