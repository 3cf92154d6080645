from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF
from catalogue.book import Catalogue
from catalogue.definitions import KINDS
from catalogue.differences import compared, in_full
from catalogue.editing.draft import DraftProposal
from catalogue.editing.wording import kind_name
from catalogue.history import assumptions_in, history_of
from catalogue.selectors import catalogue_on
from catalogue.views.pages import chosen_date, editor_context, known_kind
from common.canonical import plain_data

PAGE = 100


@allow(*STAFF)
def entries(request: Request) -> HttpResponse:
    on, kind = chosen_date(request), known_kind(request.GET.get("kind", "reports"))
    catalogue, wanted = catalogue_on(on), request.GET.get("q", "").strip()
    rows = [
        (code, entry, _summary(entry))
        for code, entry in _in_view(catalogue, kind).items()
        if wanted.casefold() in f"{code} {_names(entry)}".casefold()
    ]
    context = {
        "on": on,
        "kind": kind,
        "wanted": wanted,
        "kinds": [(each, kind_name(each), len(_in_view(catalogue, each))) for each in KINDS][::-1],
        "page": Paginator(rows, PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "catalogue/entries.html", context | editor_context(request))


@allow(*STAFF)
def entry(request: Request, kind: str, code: str) -> HttpResponse:
    on, history = chosen_date(request), history_of(known_kind(kind), code)
    found = getattr(catalogue_on(on), kind).get(code)
    drafted = getattr(DraftProposal(request).catalogue, kind).get(code)
    if not history and drafted is None:
        raise Http404
    stated = in_full(found) or {}
    context = {
        "on": on,
        "kind": kind,
        "code": code,
        "entry": found,
        "editable": drafted,
        "facts": [(name, text) for name, _, text in compared(None, _without_lists(stated))],
        "holidays": [
            each for each in stated.get("holidays", {}).items() if each[0][:4] == f"{on:%Y}"
        ],
        "history": history,
    }
    return render(request, "catalogue/entry.html", context | editor_context(request))


@allow(*STAFF)
def assumptions(request: Request) -> HttpResponse:
    catalogue = catalogue_on(timezone.now().date())
    in_view = {kind: _in_view(catalogue, kind) for kind in KINDS}
    rows = [
        (text, made)
        for text, entries in assumptions_in(catalogue).items()
        if (made := [each for each in entries if each[1] in in_view[each[0]]])
    ]
    return render(request, "catalogue/assumptions.html", {"rows": rows} | editor_context(request))


def _in_view(catalogue: Catalogue, kind: str) -> dict[str, Any]:
    """A report that is turned off is listed, to be turned on again, but not its series."""
    return catalogue.live_series if kind == "series" else getattr(catalogue, kind)


def _without_lists(stated: dict[str, Any]) -> dict[str, Any]:
    return {name: item for name, item in stated.items() if name not in ("holidays", "tables")}


def _names(entry: Any) -> str:
    return " ".join((getattr(entry, "name", ""), *getattr(entry, "aliases", ())))


def _summary(entry: Any) -> str:
    if isinstance(entry, dict):
        return ", ".join(f"{name} {item}" for name, item in plain_data(entry).items())
    notes = (
        entry.__struct_config__.tag,
        getattr(entry, "unit", ""),
        "" if getattr(entry, "enabled", True) else "turned off",
        f"to {entry.last_year}" if hasattr(entry, "last_year") else "",
        *getattr(entry, "aliases", ()),
    )
    return ", ".join(filter(None, notes))
