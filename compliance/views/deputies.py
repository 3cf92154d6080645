from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import OVERSEERS, STAFF
from catalogue.selectors import catalogue_on
from common.forms import refusal_on
from compliance import staffing
from compliance.forms.training import MarketsForm
from compliance.services.deputies import name_deputy


@allow(*STAFF)
def overview(request: Request) -> HttpResponse:
    covers = sorted(staffing.deputies(timezone.now().date()), key=lambda cover: not cover.gap)
    context = {
        "covers": covers,
        "gaps": sum(1 for cover in covers if cover.gap),
        "can_name": request.user.has_role(*OVERSEERS),
    }
    return render(request, "compliance/deputies.html", context)


@allow(*OVERSEERS)
def name(request: Request) -> HttpResponse:
    now = timezone.now()
    initial = {"markets": request.GET.getlist("market")}
    form = MarketsForm(request.POST or None, catalogue=catalogue_on(now.date()), initial=initial)
    if form.is_valid():
        with refusal_on(form):
            name_deputy(actor=request.user, now=now, **form.chosen())
            return redirect("deputies")
    context = {"title": "Name a deputy", "button": "Name them", "back": reverse("deputies")}
    return render(request, "form.html", {"form": form, **context})
