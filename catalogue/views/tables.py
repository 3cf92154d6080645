"""A report's tables and charts, one at a time."""

from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from accounts.access import Request, allow
from accounts.models import Role
from catalogue.editing.draft import DraftProposal
from catalogue.editing.form import DefinitionForm, choices_in, struct_for, type_of
from catalogue.layouts import Table
from catalogue.views.drafting import definition_page, entry_or_404, seen_in
from catalogue.views.pages import editor_context
from common.canonical import digest
from common.forms import refusal_as_message
from common.refusals import Conflict


@allow(Role.EDITOR)
def tables(request: Request, code: str) -> HttpResponse:
    draft = DraftProposal(request)
    report = entry_or_404(draft.catalogue, "reports", code)
    listed = report["tables"]
    if request.method == "POST":
        with refusal_as_message(request):
            if request.POST.get("listed") != digest(listed):
                raise Conflict("The tables changed while you had them open. Look again.")
            for place in range(len(listed)):
                if request.POST.get("remove") == str(place):
                    del listed[place]
                elif request.POST.get("raise") == str(place) and place:
                    listed.insert(place - 1, listed.pop(place))
            draft.add({"reports": {code: report}}, **seen_in(draft))
        return redirect("catalogue-tables", code)
    layouts = [(each.tag, each.cls.__doc__ or "") for each in choices_in(type_of(Table))]
    context = {"report": report, "listed": digest(listed), "layouts": layouts}
    return render(request, "catalogue/tables.html", context | editor_context(request))


@allow(Role.EDITOR)
def table(request: Request, code: str, place: int) -> HttpResponse:
    """The place after the last adds one."""
    draft = DraftProposal(request)
    report = entry_or_404(draft.catalogue, "reports", code)
    listed = report["tables"]
    value = listed[place] if place < len(listed) else {"layout": request.GET.get("layout")}
    if not struct_for(type_of(Table), value):
        raise Http404

    def entry(stated: object) -> object:
        return report | {"tables": [*listed[:place], stated, *listed[place + 1 :]]}

    form = DefinitionForm(request.POST or None, type_of(Table), value, initial=seen_in(draft))
    title = f"{report['name']}: {value.get('title', 'a new table')}"
    return definition_page(request, draft, form, title, "reports", code, entry)
