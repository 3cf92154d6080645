from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import Role
from catalogue.selectors import catalogue_on
from common.forms import refusal_on
from publishing.forms import EntitlementEditForm, EntitlementForm
from publishing.models import Entitlement
from publishing.services import entitlements


@allow(Role.ADMIN)
def listing(request: Request) -> HttpResponse:
    now = timezone.now()
    form = EntitlementForm(request.POST or None)
    reports = [(each.code, each.name) for each in catalogue_on(now.date()).enabled_reports]
    form.fields["report"].choices = reports  # type: ignore[attr-defined]
    if form.is_valid():
        with refusal_on(form):
            entitlements.entitle(actor=request.user, now=now, **form.cleaned_data)
            return redirect("entitlements")
    granted = Entitlement.objects.select_related("organisation").order_by("organisation__name")
    context = {"form": form, "entitlements": granted, "today": now.date()}
    return render(request, "publishing/entitlements.html", context)


@allow(Role.ADMIN)
def change(request: Request, pk: int) -> HttpResponse:
    entitlement = get_object_or_404(Entitlement, pk=pk)
    form = EntitlementEditForm(request.POST or None, initial=vars(entitlement))
    if form.is_valid():
        with refusal_on(form):
            entitlements.change_entitlement(
                actor=request.user, now=timezone.now(), entitlement=entitlement, **form.cleaned_data
            )
            return redirect("entitlements")
    context = {"title": str(entitlement), "form": form, "back": reverse("entitlements")}
    return render(request, "form.html", context)
