"""Uploads. The browser keeps the file and sends it again to be stored, so the server keeps none."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django_htmx.http import HttpResponseClientRedirect

from accounts.access import Request, allow
from catalogue.selectors import catalogue_on
from common.canonical import digest
from common.refusals import REFUSALS
from common.transactions import writing
from market_data.forms.imports import ImportForm, PriceImportForm
from market_data.services.checks import KEEPERS
from market_data.services.price_imports import import_prices, read_price_file
from market_data.services.vessel_imports import import_vessels
from market_data.summary import Summary
from market_data.vessel_files import read_vessels
from market_data.views.pages import list_page

PREVIEWED = 10


@dataclass(frozen=True)
class Reading:
    """A file that has been read: its first rows, and how to store it."""

    rows: Sequence[Any]
    count: int
    store: Callable[[], Summary]


@allow(*KEEPERS)
def prices(request: Request) -> HttpResponse:
    def read(form: ImportForm, data: bytes, origin: str) -> Reading:
        series = form.cleaned_data["series"].lower() or None
        file = read_price_file(data, series=series, **form.reading_options())
        rows = [row for row in file.rows if not series or row.series in (None, series)]
        return Reading(
            sorted(rows, key=lambda row: row.line)[:PREVIEWED],
            len(rows),
            lambda: import_prices(
                actor=request.user,
                now=timezone.now(),
                file=file,
                origin=origin,
                series=series,
                create_with_unit=form.cleaned_data["unit"] or None,
                provider=form.cleaned_data["provider"],
            ),
        )

    series = catalogue_on(date.max).live_series.values()
    return _import_page(
        request,
        PriceImportForm,
        read,
        title="Import prices",
        lead="A column of dates and a column of prices, and optionally series, period, and low "
        "and high or bid and offer. An agency's own download works as it is.",
        table="market_data/parts/price_preview.html",
        series=series,
        back=reverse("references"),
    )


@allow(*KEEPERS)
def vessels(request: Request) -> HttpResponse:
    def read(form: ImportForm, data: bytes, origin: str) -> Reading:
        rows = read_vessels(data, **form.reading_options())
        return Reading(
            list(rows.items())[:PREVIEWED],
            len(rows),
            lambda: import_vessels(
                actor=request.user, now=timezone.now(), rows=rows, origin=origin
            ),
        )

    return _import_page(
        request,
        ImportForm,
        read,
        title="Import vessels",
        lead="A name column, and any of imo, owner, builder, capacity (m³), containment, type, "
        "propulsion and built. Other columns are passed over. A blank cell erases nothing.",
        table="market_data/parts/vessel_preview.html",
        back=reverse("fleet"),
    )


def _import_page(
    request: Request,
    form_class: type[ImportForm],
    read: Callable[[ImportForm, bytes, str], Reading],
    **context: Any,
) -> HttpResponse:
    form = (
        form_class(request.POST, request.FILES)
        if request.method == "POST"
        else form_class(initial=request.GET.dict())
    )
    if form.is_valid():
        try:
            context |= _attempt(form, read, request.POST.get("store"))
        except REFUSALS as error:
            form.refuse(str(error))
    if context.get("stored"):
        messages.success(request, f"Stored: {context['summary']}")
        go_to = HttpResponseClientRedirect if request.htmx else redirect
        return go_to(context["back"])
    template = "parts/import_outcome" if request.htmx else "import"
    return list_page(request, template, form=form, **context)


def _attempt(
    form: ImportForm, read: Callable[[ImportForm, bytes, str], Reading], seen: str | None
) -> dict[str, Any]:
    """Does the real import, and keeps it only if it is the very one that was previewed."""
    data, origin = form.content()
    reading = read(form, data, origin)
    options = {name: value for name, value in form.cleaned_data.items() if name != "file"}
    with writing():
        summary = reading.store()
        seal = digest([data, options, summary.counts()])
        transaction.set_rollback(seal != seen)
    outcome = {"reading": reading, "summary": summary, "seal": seal}
    return outcome | {"stored": seal == seen, "differs": seen not in (None, seal)}
