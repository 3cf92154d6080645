from datetime import date

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import Role
from assessments.day import Day
from assessments.forms.rationale import RationaleForm
from assessments.services import submissions
from common.forms import refusal_on


@allow(Role.REPORTER)
def edit(request: Request, series: str, on: date) -> HttpResponse:
    day = Day(on, timezone.now())
    market = day.live_market(series)
    form = RationaleForm(market, request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            submissions.submit(
                actor=request.user,
                now=day.now,
                series=market.code,
                on=on,
                seen=form.cleaned_data["seen"],
                decisions=market.inputs.decisions,
                rationales=form.edits(),
            )
            messages.success(request, f"{market.series.name} is submitted, with its rationale.")
            return redirect("market", market.code, on)
        form.catch_up()
    return render(request, "assessments/rationale_form.html", {"market": market, "form": form})
