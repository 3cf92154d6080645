import secrets
from itertools import islice

from django.http import HttpResponse, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import Role
from audit.models import Entry
from catalogue.selectors import catalogue_on
from common.paging import Page, before_of
from common.refusals import NotFound, Refusal
from compliance.forms.trail import TrailForm, suggestions
from compliance.selectors import entries_hidden_from
from compliance.trail import exporting, search
from compliance.trail.changes import with_changes
from compliance.trail.gist import gist, names_a_source
from sources.services.access import record_viewing

PAGE_SIZE = 50
SEARCHES_KEPT = 50


@allow(Role.COMPLIANCE)
def trail(request: Request) -> HttpResponse:
    form = TrailForm(request.POST) if request.method == "POST" else _form_in_address(request)
    found = []
    if form.is_valid():
        if request.method == "POST":
            return redirect(_address(request, form))
        entries = search.matching(form.filters(), reader=request.user, before=before_of(request))
        found = list(islice(entries, PAGE_SIZE + 1))
    page = Page(found[:PAGE_SIZE], found[-2].sequence if len(found) > PAGE_SIZE else None)
    now = timezone.now()
    catalogue = catalogue_on(now.date())
    if (naming := sum(map(names_a_source, page.rows))) > 1:
        record_viewing(actor=request.user, now=now, what="audit trail", count=naming)
    described = with_changes(page.rows, catalogue)
    context = {
        "form": form,
        "page": page,
        "rows": [(each, gist(each, changes)) for each, changes in described],
        "suggestions": suggestions(catalogue),
        "catalogue": catalogue,
    }
    return render(request, "compliance/trail.html", context)


@allow(Role.COMPLIANCE)
def entry(request: Request, sequence: int) -> HttpResponse:
    entries = Entry.objects.exclude(entries_hidden_from(request.user))
    found = get_object_or_404(entries, sequence=sequence)
    catalogue = catalogue_on(timezone.now().date())
    [(_, changes)] = with_changes([found], catalogue)
    context = {"entry": found, "changes": changes, "catalogue": catalogue}
    return render(request, "compliance/entry.html", context)


@allow(Role.COMPLIANCE)
@require_POST
def export(request: Request) -> StreamingHttpResponse:
    form = _form_in_address(request)
    if not form.is_valid():
        raise Refusal(" ".join(f"{name}: {errors[0]}" for name, errors in form.errors.items()))
    now = timezone.now()
    return StreamingHttpResponse(
        exporting.export(actor=request.user, now=now, filters=form.filters()),
        content_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": f'attachment; filename="audit-{now:%Y%m%dT%H%M%SZ}.csv"'},
    )


def _address(request: Request, form: TrailForm) -> str:
    """Searched text may name a source, so it stays in the session and the address holds a key."""
    query = form.filters()
    if text := query.pop("text", ""):
        query["search"] = secrets.token_hex(4)
        searches = [*request.session.get("searches", []), [query["search"], text]]
        request.session["searches"] = searches[-SEARCHES_KEPT:]
    return reverse("audit", query=query)


def _form_in_address(request: Request) -> TrailForm:
    searches = {"": "", **dict(request.session.get("searches", []))}
    key = request.GET.get("search", "")
    if key not in searches:
        raise NotFound("That search has expired. Open the audit trail and type it again.")
    return TrailForm(request.GET.dict() | {"text": searches[key]})
