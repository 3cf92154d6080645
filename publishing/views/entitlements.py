from datetime import date, timedelta
from typing import Any

from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow, require
from accounts.models import Organisation, Role
from accounts.services.people import organisation_named
from catalogue.selectors import catalogue_on
from common.forms import refusal_on
from publishing.forms import EntitlementEditForm, EntitlementForm, OrganisationForm
from publishing.models import Entitlement
from publishing.services import entitlements

SOON = timedelta(days=30)


@allow(Role.ADMIN, Role.COMPLIANCE)
def listing(request: Request) -> HttpResponse:
    today = timezone.now().date()
    soon = (today, today + SOON)
    ending = Entitlement.objects.filter(Q(expiry_date__range=soon) | Q(end_date__range=soon))
    people = Count("people", filter=Q(people__is_active=True))
    organisations = Organisation.objects.annotate(active_people=people).order_by("name")
    context = {
        "ending": sorted(
            ending.select_related("organisation"),
            key=lambda each: min(filter(None, (each.expiry_date, each.end_date))),
        ),
        "soon": SOON.days,
        "organisations": organisations.prefetch_related("entitlements"),
    }
    return _with_grant_form(request, "publishing/entitlements.html", context)


@allow(Role.ADMIN, Role.COMPLIANCE)
def organisation(request: Request, pk: int) -> HttpResponse:
    customer = get_object_or_404(Organisation, pk=pk)
    context = {
        "organisation": customer,
        "people": customer.people.order_by("username"),
        "entitlements": customer.entitlements.order_by("report", "pk"),
    }
    return _with_grant_form(request, "publishing/organisation.html", context)


def _with_grant_form(request: Request, template: str, context: dict[str, Any]) -> HttpResponse:
    now, customer = timezone.now(), context.get("organisation")
    form = EntitlementForm(request.POST or None, initial={"organisation": customer})
    form.fields["organisation"].disabled = customer is not None
    reports = {each.code: each.name for each in catalogue_on(now.date()).enabled_reports}
    form.fields["report"].choices = list(reports.items())  # type: ignore[attr-defined]
    if form.is_bound:
        require(request.user, Role.ADMIN)
    if form.is_valid():
        with refusal_on(form):
            entitlements.entitle(actor=request.user, now=now, **form.cleaned_data)
            return redirect(request.path)
    may_grant = request.user.has_role(Role.ADMIN)
    context |= {"form": form, "today": now.date(), "on": reports, "may_grant": may_grant}
    return render(request, template, context)


@allow(Role.ADMIN)
def add_organisation(request: Request) -> HttpResponse:
    form = OrganisationForm(request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            name = form.cleaned_data["organisation"]
            added = organisation_named(actor=request.user, now=timezone.now(), name=name)
            return redirect("organisation", added.pk)
    context = {"title": "Add an organisation", "form": form, "back": reverse("entitlements")}
    return render(request, "form.html", context)


@allow(Role.ADMIN)
def change(request: Request, pk: int) -> HttpResponse:
    entitlement = get_object_or_404(Entitlement, pk=pk)
    back = reverse("organisation", args=[entitlement.organisation_id])
    form = EntitlementEditForm(request.POST or None, initial=vars(entitlement))
    if form.is_valid():
        with refusal_on(form):
            entitlements.change_entitlement(
                actor=request.user, now=timezone.now(), entitlement=entitlement, **form.cleaned_data
            )
            return redirect(back)
    report = catalogue_on(date.max).reports.get(entitlement.report)
    title = f"{entitlement.organisation}: {report.name}" if report else str(entitlement)
    context = {"title": title, "form": form, "back": back}
    return render(request, "form.html", context)
