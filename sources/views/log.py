"""Reading the communications log."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header

from accounts.access import Request, allow
from accounts.models import STAFF
from common.form_pages import sent
from common.forms import refusal_on
from common.paging import newest_first
from sources import search
from sources.forms.log import NoteForm, SearchForm
from sources.models import Attachment, Communication
from sources.services import access, log
from sources.views.pages import company_at


@allow(*STAFF)
def communications(request: Request, pk: int | None = None) -> HttpResponse:
    company = company_at(pk) if pk is not None else None
    form = SearchForm(*sent(request))  # posted, to keep names out of addresses
    terms = form.cleaned_data if form.is_valid() else {}
    page = newest_first(request, search.communications(company=company, **terms))
    access.record_viewing(
        actor=request.user, now=timezone.now(), what="communications", count=len(page.rows)
    )
    context = {"form": form, "page": page, "company": company}
    return render(request, "sources/communications.html", context)


@allow(*STAFF)
def communication(request: Request, pk: int) -> HttpResponse:
    entry = get_object_or_404(Communication, pk=pk)
    form = NoteForm(*sent(request))
    if form.is_valid():
        with refusal_on(form):
            log.add_note(
                actor=request.user, now=timezone.now(), communication=entry, **form.cleaned_data
            )
            messages.success(request, "Added.")
            return redirect("communication", pk)
    context = {
        "entry": entry,
        "form": form,
        "notes": entry.notes.select_related("added_by").order_by("pk"),
        "attachments": entry.attachments.defer("content").select_related("added_by").order_by("pk"),
    }
    return render(request, "sources/communication.html", context)


@allow(*STAFF)
def attachment(request: Request, pk: int) -> HttpResponse:
    """Always a download, so that no browser runs what a source sent."""
    found = get_object_or_404(Attachment, pk=pk)
    content = access.download(actor=request.user, now=timezone.now(), attachment=found)
    headers = {
        "Content-Disposition": content_disposition_header(True, found.name),
        "X-Content-Type-Options": "nosniff",
    }
    return HttpResponse(content, content_type="application/octet-stream", headers=headers)
