"""The page on which any definition is filled in, and added to the editor's draft."""

from collections.abc import Callable
from typing import Any
from zoneinfo import available_timezones

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.access import Request
from catalogue.book import Catalogue
from catalogue.definitions import Calculated
from catalogue.differences import in_full
from catalogue.editing.draft import DraftProposal
from catalogue.editing.form import DefinitionForm
from catalogue.layers import definition
from common.forms import refusal_on


def definition_page(
    request: Request,
    draft: DraftProposal,
    form: DefinitionForm,
    title: str,
    kind: str,
    code: str,
    entry: Callable[[Any], Any],
) -> HttpResponse:
    """`entry` makes the whole entry from what the form states."""
    if form.is_valid():
        with refusal_on(form):
            data = entry(form.stated)
            changed = None if data is None else definition(kind, code, data, typed=True)
            draft.add({kind: {code: changed}}, seen=form.cleaned_data["seen"])
            if code not in draft.changes.get(kind, {}):
                messages.info(request, f"{code} is as the catalogue has it.")
            return redirect("catalogue-draft")
    context = {"title": title, "form": form, "lists": _suggestions(draft.catalogue, form)}
    return render(request, "catalogue/edit.html", context)


def seen_in(draft: DraftProposal) -> dict[str, int]:
    return {"seen": draft.base.version}


def entry_or_404(catalogue: Catalogue, kind: str, code: str) -> dict[str, Any]:
    if entry := getattr(catalogue, kind).get(code):
        return in_full(entry)
    raise Http404


def _suggestions(catalogue: Catalogue, form: Any) -> dict[str, list[str]]:
    def codes(name: str) -> Any:
        if name == "related":
            live = catalogue.live_series.values()
            return (each.code for each in live if not isinstance(each, Calculated))
        return available_timezones() if name == "zones" else getattr(catalogue, name)

    names = {field.widget.attrs.get("list") for field in form.fields.values()} - {None}
    return {name: sorted(codes(name)) for name in names}
