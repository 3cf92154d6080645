"""The import page. The browser keeps the file, and sends it again to be stored."""

from dataclasses import asdict
from datetime import date, datetime
from itertools import islice
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django_htmx.http import HttpResponseClientRedirect

from accounts.access import Request, allow
from accounts.models import RECORDERS
from catalogue.selectors import catalogue_on
from common.canonical import digest
from common.refusals import REFUSALS
from common.transactions import writing
from market_data.forms.imports import ImportForm
from market_data.importing import habits
from market_data.importing.kinds import KINDS, Reading
from market_data.importing.long_imports import queue_import, recent_imports
from market_data.views.pages import list_page
from tabular.matching import outline

PREVIEWED = 10


@allow(*RECORDERS)
def table(request: Request) -> HttpResponse:
    sent = request.method == "POST"
    form = ImportForm(request.POST, request.FILES) if sent else ImportForm(initial=_asked(request))
    context: dict[str, Any] = {}
    if form.is_valid():
        try:
            context = _attempt(request, form, timezone.now())
        except REFUSALS as error:
            form.refuse(str(error))
    if context.get("kept"):
        go_to = HttpResponseClientRedirect if request.htmx else redirect
        if context["summary"] is None:
            return go_to(f"{reverse('import')}?kind={form.kind_name}")
        messages.success(request, f"Stored: {context['summary']}")
        return go_to(reverse(form.table.page))
    if request.htmx:
        return list_page(request, "parts/import_outcome", form=form, **context)
    context["series"] = catalogue_on(date.max).live_series.values()
    context |= {"kinds": KINDS, "providers": habits.providers(), **_progress(request)}
    return list_page(request, "import", form=form, **context)


@allow(*RECORDERS)
def progress(request: Request) -> HttpResponse:
    return list_page(request, "parts/import_progress", **_progress(request))


def _asked(request: Request) -> dict[str, str]:
    return {"kind": request.GET.get("kind", "prices"), "series": request.GET.get("series", "")}


def _progress(request: Request) -> dict[str, Any]:
    recent = recent_imports(request.user, timezone.now())
    return {"recent": recent, "under_way": not all(each.is_over for each in recent)}


def _attempt(request: Request, form: ImportForm, now: datetime) -> dict[str, Any]:
    """Does the real import, and keeps it only if it is the very one that was previewed.

    A long one would hold up the desk, so it is only read here, and is left for the worker.
    """
    kind, (data, origin) = form.table, form.content()
    sheets = kind.open(data)
    where = {name: form.cleaned_data[name] for name in ("sheet", "first_row")}
    found = outline(sheets, kind.is_heading, **where)
    form.offer_matches(found)
    options, seen = form.chosen(), request.POST.get("store")
    reading = kind.read(sheets, options, now)
    is_long = reading.count >= kind.long_from
    read = digest([form.kind_name, data, asdict(options)])
    by: dict[str, Any] = {"actor": request.user, "now": now, "origin": origin}
    with writing():
        summary = None if is_long else reading.store(**by)
        seal = digest([read, summary and summary.counts()])
        if seal == seen:
            habits.remember(form.kind_name, options, found)
            if is_long:
                queue_import(
                    kind=form.kind_name, data=data, options=options, rows=reading.count, **by
                )
        transaction.set_rollback(seal != seen)
    outcome = {"summary": summary, "seal": seal, "is_long": is_long, **_preview(reading)}
    return outcome | {"kept": seal == seen, "differs": seen not in (None, seal)}


def _preview(reading: Reading) -> dict[str, Any]:
    rows = list(islice(reading.rows, PREVIEWED))
    shown = [{name: _shown(value) for name, value in values.items()} for _, values in rows]
    columns = dict.fromkeys(name for row in shown for name in row)
    names = [name for name in columns if any(row.get(name) for row in shown)]
    cells = ([row.get(name, "") for name in names] for row in shown)
    lines = [line for line, _ in rows]
    return {"count": reading.count, "names": names, "rows": list(zip(lines, cells, strict=True))}


def _shown(value: object) -> str:
    """Months are named, so that a date read in the wrong order stands out."""
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case datetime():
            return f"{value.day} {value:%b %Y %H:%M} {value.tzname() or 'market time'}"
        case date():
            return f"{value.day} {value:%b %Y}"
    return str(value)
