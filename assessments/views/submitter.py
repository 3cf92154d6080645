"""A back office's one page. Its template is given the words that were sent, and no records."""

from datetime import datetime
from decimal import Decimal
from typing import Any
from uuid import uuid4

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import Role
from assessments.forms.submitter import DealForm, DealsFileForm
from catalogue.selectors import catalogue_on
from common.forms import refusal_on
from common.paging import newest_first
from common.transactions import writing
from market_data.details import from_file
from market_data.services.observations import import_observations, record
from market_data.submitters import read_back, submitted_by
from sources.selectors import submitter_company


@allow(Role.SUBMITTER)
def deals(request: Request) -> HttpResponse:
    now = timezone.now()
    by_file = "upload" in request.POST
    typed = None if by_file else request.POST or None
    form = DealForm(catalogue_on(now.date()), typed, initial={"key": uuid4()})
    upload = DealsFileForm(request.POST, request.FILES) if by_file else DealsFileForm()
    if form.is_valid():
        with refusal_on(form):
            key = form.cleaned_data["key"]
            sent = record(actor=request.user, now=now, details=form.details(), idempotency_key=key)
            messages.success(request, f"The desk has your deal, as number {sent.pk}.")
            return redirect("your-deals")
    if upload.is_valid():
        with refusal_on(upload):
            messages.success(request, _send_files(request, upload, now))
            return redirect("your-deals")
    page = newest_first(request, submitted_by(request.user))
    company = submitter_company(request.user)
    context = {
        "company": company.name if company else "",
        "form": form,
        "upload": upload,
        "page": {"older": page.older},
        "deals": [_shown(read_back(each)) for each in page.rows],
    }
    return render(request, "assessments/your_deals.html", context)


def _shown(deal: dict[str, str]) -> dict[str, object]:
    times = {name: datetime.fromisoformat(deal[name]) for name in ("time", "received")}
    figures = {name: Decimal(deal[name]) for name in ("price", "volume") if deal.get(name)}
    return {**deal, **times, **figures}


@writing()
def _send_files(request: Request, form: DealsFileForm, now: datetime) -> str:
    options: dict[str, Any] = {
        name: form.cleaned_data[name] or None for name in ("date_order", "decimal_mark")
    }
    added = skipped = 0
    for file in form.cleaned_data["uploads"]:
        read = from_file(file.content, **options)
        rows = {f"{file.name}: {place}": details for place, details in read.items()}
        imported = import_observations(actor=request.user, now=now, rows=rows)
        added, skipped = added + len(imported.added), skipped + imported.skipped
    return f"{added} added, {skipped} skipped as already sent."
