"""The pages on which an editor proposes a correction."""

from datetime import date

from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import Role
from catalogue.definitions import Reference
from catalogue.selectors import catalogue_on
from common.forms import refusal_as_message, refusal_on
from common.templatetags.desk import price as price_text
from common.wording import day_name, period_name
from publishing.corrections import selectors, services
from publishing.corrections.forms import CauseForm, PriceForm, StoryForm
from publishing.selectors import document_of, latest_edition


@allow(Role.EDITOR)
def price(request: Request, series: str, on: date) -> HttpResponse:
    with refusal_as_message(request):
        found = catalogue_on(on).find_series(series)
        if isinstance(found, Reference):
            return _reference(request, found, on)
        values, rules = selectors.published_values(found.code, on)
        rationales = selectors.published_rationales(found.code, on)
        form = PriceForm(request.POST or None, values, rationales, ranges=rules.has_range)
        if form.is_valid():
            with refusal_on(form):
                correction = services.propose_price(
                    actor=request.user,
                    now=timezone.now(),
                    series=found.code,
                    on=on,
                    **form.proposal(),
                )
                return redirect("correction", correction.pk)
        context = {"series": found, "on": on, "form": form}
        return render(request, "publishing/corrections/price.html", context)
    return redirect("corrections")


def _reference(request: Request, series: Reference, on: date) -> HttpResponse:
    form = CauseForm(request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            correction = services.propose_reference(
                actor=request.user,
                now=timezone.now(),
                series=series.code,
                on=on,
                **form.cleaned_data,
            )
            return redirect("correction", correction.pk)
    revised = "; ".join(
        f"{period_name(period)} {price_text(each.value)}".strip()
        for period, each in selectors.revised_references(series.code, on).items()
    )
    lead = f"This brings the revised price ({revised}) into every issue that read the wrong one."
    unrevised = "No price of this date has been revised. Import or type the right one first."
    title = f"Correct {series.name} of {day_name(on)}"
    return _form(request, form, title, lead if revised else unrevised)


@allow(Role.EDITOR)
def story(request: Request, report: str, on: date, number: int) -> HttpResponse:
    document = document_of(latest_edition(report, on))
    if not 1 <= number <= len(document.stories):
        raise Http404
    old = document.stories[number - 1]
    initial = {"headline": old.headline, "body": "\n\n".join(old.paragraphs)}
    form = StoryForm(request.POST or None, initial=initial)
    if form.is_valid():
        with refusal_on(form):
            correction = services.propose_story(
                actor=request.user,
                now=timezone.now(),
                report=report,
                on=on,
                number=number,
                **form.cleaned_data,
            )
            return redirect("correction", correction.pk)
    return _form(request, form, "Correct commentary", f"{document.title}, {document.date}")


def _form(request: Request, form: CauseForm, title: str, lead: str) -> HttpResponse:
    context = {"title": title, "lead": lead, "form": form, "back": reverse("corrections")}
    return render(request, "form.html", context | {"button": "Propose and preview"})
