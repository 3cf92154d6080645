"""Each of these adds to the editor's draft proposal, and changes nothing by itself."""

from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from msgspec import inspect

from accounts.access import Request, allow
from accounts.models import Role
from catalogue.definitions import KINDS
from catalogue.differences import in_full
from catalogue.editing.draft import DraftProposal
from catalogue.editing.form import DefinitionForm, choices_in, struct_for, type_of
from catalogue.editing.wording import kind_name
from catalogue.forms.changes import NewEntryForm
from catalogue.views.drafting import definition_page, entry_or_404, seen_in
from catalogue.views.pages import known_kind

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
    return definition_page(request, draft, form, title, kind, code, entry)


@allow(Role.EDITOR)
def edit_as_yaml(request: Request, kind: str, code: str) -> HttpResponse:
    draft = DraftProposal(request)
    value = getattr(draft.catalogue, known_kind(kind)).get(code)
    form = DefinitionForm(request.POST or None, inspect.AnyType(), value, initial=seen_in(draft))
    field = form.fields["value"]
    field.label, field.help_text = "Entry", "Emptying this removes the entry."
    field.widget.attrs["rows"] = 28
    return definition_page(
        request, draft, form, f"Change {code} as YAML", kind, code, lambda data: data
    )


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
    calendar = entry_or_404(draft.catalogue, "calendars", code)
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
    return definition_page(request, draft, form, title, "calendars", code, entry)


def _blank(of_type: inspect.Type, code: str, tag: str | None) -> dict[str, Any]:
    tagged = {each.tag_field: tag for each in choices_in(of_type) if each.tag_field}
    if struct := struct_for(of_type, tagged):
        return tagged | {each.name: code for each in struct.fields if each.name == "code"}
    if tagged:
        raise Http404
    return {}
