from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from catalogue.forms.voyages import OverridesForm, VoyageForm
from catalogue.selectors import catalogue_on
from catalogue.voyages import LABELS, NO_BUNKERS, PARAMETERS, cost_voyages
from common.forms import refusal_on


@allow(*STAFF, Role.SUBSCRIBER)
def calculator(request: Request) -> HttpResponse:
    today = timezone.now().date()
    catalogue = catalogue_on(today)
    form, overrides = VoyageForm(request.GET or None, catalogue), OverridesForm(request.GET or None)
    voyages = []
    if form.is_valid() and overrides.is_valid():
        with refusal_on(form):
            voyages = cost_voyages(catalogue, today, form.enquiry(), overrides.overrides())
    vessels = catalogue.vessels.values()
    context = {
        "form": form,
        "overrides": overrides,
        "ports": sorted(name for name, port in catalogue.ports.items() if port.position),
        "ways": [voyage["way"] for voyage in voyages],
        "lines": [
            (label, [_grouped(voyage[name]) for voyage in voyages], name in ("freight", "netback"))
            for name, label in LABELS.items()
        ],
        "note": NO_BUNKERS if voyages and voyages[0]["bunkers"] is None else "",
        "vessels": vessels,
        "profiles": [
            (overrides[name].label, [_grouped(getattr(vessel, name)) for vessel in vessels])
            for name in PARAMETERS
        ],
        "is_staff": request.user.has_role(*STAFF),
    }
    return render(request, "catalogue/calculator.html", context)


def _grouped(figure: object) -> str:
    return "n/a" if figure is None else format(figure, ",f")
