"""Each of these adds to the editor's draft proposal, and changes nothing by itself."""

from collections.abc import Callable
from typing import Any
from zoneinfo import available_timezones

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from msgspec import inspect

from accounts.access import Request, allow
from accounts.models import Role
from catalogue.book import Catalogue
from catalogue.definitions import KINDS, Calculated
from catalogue.differences import in_full
from catalogue.editing.draft import DraftProposal
from catalogue.editing.form import DefinitionForm, choices_in, struct_for, type_of
from catalogue.editing.wording import kind_name
from catalogue.forms import NewEntryForm
from catalogue.selectors import definition
from catalogue.views.browsing import known_kind
from common.forms import refusal_on

FIXED = {("code",), ("tables",), ("rules", "unit")}


@allow(Role.EDITOR)
def edit(request: Request, kind: str, code: str) -> HttpResponse:
    draft, of_type = DraftProposal(request), type_of(KINDS[known_kind(kind)])
    value = in_full(getattr(draft.catalogue, kind).get(code))
    title = f"Change {(value or {}).get('name', code)}" if value else f"Add {code}"
    value = value or _blank(of_type, code, request.GET.get("type"))
    fixed = FIXED | ({("name",)} if kind == "ports" else set())

    def entry(stated: Any) -> Any:
        if isinstance(stated.get("rules"), dict):
            stated["rules"]["unit"] = stated["unit"]
        return stated

    value |= {"name": code} if kind == "ports" else {}
    form = DefinitionForm(request.POST or None, of_type, value, fixed, initial=seen_in(draft))
    return drafting(request, draft, form, title, kind, code, entry)


@allow(Role.EDITOR)
def edit_as_yaml(request: Request, kind: str, code: str) -> HttpResponse:
    draft = DraftProposal(request)
    value = getattr(draft.catalogue, known_kind(kind)).get(code)
    form = DefinitionForm(request.POST or None, inspect.AnyType(), value, initial=seen_in(draft))
    field = form.fields["value"]
    field.label, field.help_text = "Entry", "Emptying this removes the entry."
    field.widget.attrs["rows"] = 28
    return drafting(request, draft, form, f"Change {code} as YAML", kind, code, lambda data: data)


@allow(Role.EDITOR)
def add(request: Request, kind: str) -> HttpResponse:
    taken = getattr(DraftProposal(request).catalogue, known_kind(kind))
    types = [str(each.tag) for each in choices_in(type_of(KINDS[kind])) if each.tag]
    form = NewEntryForm(request.POST or None, taken=taken, types=types)
    if form.is_valid():
        page = redirect("catalogue-edit", kind, form.cleaned_data["code"])
        page["Location"] += f"?type={form.cleaned_data.get('type', '')}"
        return page
    context = {"title": f"{kind_name(kind)}: add an entry", "form": form, "button": "Continue"}
    return render(request, "form.html", context)


@allow(Role.EDITOR)
def holidays(request: Request, code: str, year: int) -> HttpResponse:
    draft = DraftProposal(request)
    calendar = found(draft.catalogue, "calendars", code)
    others = dict(calendar["holidays"])
    own = {day: others.pop(day) for day in list(others) if day.startswith(f"{year}-")}

    def entry(stated: Any) -> Any:
        return calendar | {
            "first_year": min(calendar["first_year"], year),
            "last_year": max(calendar["last_year"], year),
            "holidays": dict(sorted((others | stated["holidays"]).items())),
        }

    form = DefinitionForm(
        request.POST or None,
        type_of(KINDS["calendars"]),
        calendar | {"holidays": own},
        {(name,) for name in calendar if name != "holidays"},
        initial=seen_in(draft),
    )
    form.fields["holidays"].widget.attrs["rows"] = 16
    title = f"Holidays of {year} in {calendar['name']}"
    return drafting(request, draft, form, title, "calendars", code, entry)


def drafting(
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
    context = {"title": title, "form": form, "lists": suggestions(draft.catalogue, form)}
    return render(request, "catalogue/edit.html", context)


def seen_in(draft: DraftProposal) -> dict[str, int]:
    return {"seen": draft.base.version}


def found(catalogue: Catalogue, kind: str, code: str) -> dict[str, Any]:
    if entry := getattr(catalogue, kind).get(code):
        return in_full(entry)
    raise Http404


def suggestions(catalogue: Catalogue, form: Any) -> dict[str, list[str]]:
    def codes(name: str) -> Any:
        if name == "related":
            return (
                c for c, each in catalogue.live_series.items() if not isinstance(each, Calculated)
            )
        return available_timezones() if name == "zones" else getattr(catalogue, name)

    names = {field.widget.attrs.get("list") for field in form.fields.values()} - {None}
    return {name: sorted(codes(name)) for name in names}


def _blank(of_type: inspect.Type, code: str, tag: str | None) -> dict[str, Any]:
    tagged = {each.tag_field: tag for each in choices_in(of_type) if each.tag_field}
    if struct := struct_for(of_type, tagged):
        return tagged | {each.name: code for each in struct.fields if each.name == "code"}
    if tagged:
        raise Http404
    return {}
