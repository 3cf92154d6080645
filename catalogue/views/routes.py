"""Distances and canals, and the forms that put changes to them forward."""

from datetime import date

from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from catalogue.approvals import propose_change
from catalogue.forms.routes import ChangeForm, ClosureForm, DistanceForm, ways_of
from catalogue.layers import Changes
from catalogue.selectors import Catalogues, catalogue_on
from catalogue.voyages import find_port
from common.forms import refusal_on
from common.refusals import Refusal
from methodology.freight import Canal, Closure, pair

APPROVAL = "It takes effect once another editor approves it."


@allow(*STAFF)
def distances(request: Request) -> HttpResponse:
    today = timezone.now().date()
    catalogues = Catalogues()
    catalogue = catalogues.on(today)
    routes = {tuple(code.split(" | ")): miles for code, miles in catalogue.distances.items()}
    ports = sorted({port for route in routes for port in route})
    port = request.GET.get("port") or next(iter(catalogue.freight.bunkers), "")
    ways = ways_of(catalogue)
    rows = [
        (one if other == port else other, [miles.get(way) for way in ways])
        for (one, other), miles in routes.items()
        if port in (one, other)
    ]
    context = {
        "today": today,
        "port": port,
        "ports": ports,
        "ways": ways.values(),
        "rows": sorted(rows),
        "canals": [
            (
                code,
                canal,
                canal.is_closed(today),
                [c for c in canal.closures if not c.is_over(today)],
            )
            for code, canal in catalogues.on(date.max).canals.items()
        ],
        "may_change": request.user.has_role(Role.EDITOR),
    }
    return render(request, "catalogue/distances.html", context)


@allow(Role.EDITOR)
def change_distance(request: Request) -> HttpResponse:
    catalogue = catalogue_on(date.max)
    ends = {name: request.GET.get(name, "") for name in ("origin", "destination")}
    listed = catalogue.distances.get(pair(*ends.values()), {})
    initial = ends | {f"by_{way}": miles for way, miles in listed.items()} | _initial()
    form = DistanceForm(request.POST or None, catalogue, initial=initial)
    if form.is_valid():
        with refusal_on(form):
            one, other = (find_port(catalogue, form.cleaned_data[end], field=end) for end in ends)
            if one == other:
                raise Refusal("Name two different ports.", field="destination")
            return _propose(request, form, {"distances": {pair(one, other): form.distances()}})
    lead = f"One way. Leave blank a way that ships do not take. {APPROVAL}"
    return _page(request, form, "Change a distance", lead)


@allow(Role.EDITOR)
def close_canal(request: Request, code: str) -> HttpResponse:
    canal = _canal(code)
    form = ClosureForm(request.POST or None, initial=_initial())
    if form.is_valid():
        with refusal_on(form):
            closure = Closure(form.cleaned_data["effective_date"], form.cleaned_data["end"])
            canal = catalogue_on(closure.start).canals.get(code, canal)
            return _propose(request, form, {"canals": {code: canal.with_closure(closure)}})
    lead = f"Issues of these dates use the cheapest other way. {APPROVAL}"
    return _page(request, form, f"Close the {canal.name} canal", lead)


@allow(Role.EDITOR)
def reopen_canal(request: Request, code: str) -> HttpResponse:
    canal = _canal(code)
    form = ChangeForm(request.POST or None, initial=_initial())
    if form.is_valid():
        with refusal_on(form):
            day = form.cleaned_data["effective_date"]
            reopened = catalogue_on(day).canals.get(code, canal).open_from(day)
            return _propose(request, form, {"canals": {code: reopened}})
    lead = f"This ends any closure in force on that date. A later one stands. {APPROVAL}"
    return _page(request, form, f"Reopen the {canal.name} canal", lead)


def _canal(code: str) -> Canal:
    if canal := catalogue_on(date.max).canals.get(code):
        return canal
    raise Http404


def _initial() -> dict[str, object]:
    return {"seen": catalogue_on(date.max).version, "effective_date": timezone.now().date()}


def _propose(request: Request, form: ChangeForm, changes: Changes) -> HttpResponse:
    stated = {name: form.cleaned_data[name] for name in ChangeForm.base_fields}
    change = propose_change(actor=request.user, now=timezone.now(), changes=changes, **stated)
    return redirect("catalogue-change", change.pk)


def _page(request: Request, form: ChangeForm, title: str, lead: str) -> HttpResponse:
    context = {
        "title": title,
        "lead": lead,
        "form": form,
        "button": "Put forward",
        "back": reverse("distances"),
        "ports": sorted(catalogue_on(date.max).ports),
    }
    return render(request, "catalogue/propose.html", context)
