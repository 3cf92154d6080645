from functools import partial

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF
from common.form_pages import sent
from sources import search
from sources.forms import contacts as forms
from sources.forms.companies import ReasonForm
from sources.models import Contact, Handle
from sources.names import fold
from sources.services import contacts, handles
from sources.services.access import record_viewing
from sources.views.companies import RECENT_ENTRIES
from sources.views.pages import company_at, company_url, form_page


@allow(*STAFF)
def everyone(request: Request) -> HttpResponse:
    words = request.POST.get("words", "")
    people = Contact.objects.select_related("company__merged_into", "successor").order_by("name")
    found = [
        each
        for each in people
        if fold(words) in fold(f"{each} {each.company.current} {each.email} {each.phone}")
    ]
    record_viewing(actor=request.user, now=timezone.now(), what="contacts", count=len(found))
    return render(request, "sources/contacts.html", {"contacts": found, "words": words})


@allow(*STAFF)
def contact(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Contact, pk=pk)
    context = {
        "contact": found,
        "handles": found.handles.select_related("verified_by").order_by("-pk"),
        "entries": search.communications().filter(contact=found).order_by("-pk")[:RECENT_ENTRIES],
    }
    return render(request, "sources/contact.html", context)


@allow(*STAFF)
def add(request: Request, pk: int) -> HttpResponse:
    company = company_at(pk)
    return form_page(
        request,
        forms.ContactForm(*sent(request)),
        partial(contacts.add_contact, company=company),
        title=f"Add a contact at {company}",
        button="Add",
        done="Contact added.",
        back=company_url(company),
    )


@allow(*STAFF)
def edit(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Contact, pk=pk)
    return form_page(
        request,
        forms.EditContactForm(*sent(request), initial=vars(found)),
        partial(contacts.edit_contact, contact=found),
        title=f"Edit {found}",
        done="Saved.",
        back=reverse("contact", args=[pk]),
    )


@allow(*STAFF)
def leaving(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Contact, pk=pk)
    initial = vars(found) | {"successor": found.successor_id}
    return form_page(
        request,
        forms.LeavingForm(*sent(request), contact=found, initial=initial),
        partial(contacts.record_leaving, contact=found),
        title=f"{found} leaves {found.company.current}",
        done="Saved.",
        back=reverse("contact", args=[pk]),
    )


@allow(*STAFF)
def verify_handle(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Contact, pk=pk)
    return form_page(
        request,
        forms.HandleForm(*sent(request)),
        partial(handles.verify_handle, contact=found),
        title=f"Verify a handle of {found}",
        lead="Check by some other route that it is theirs. Anyone can choose a name.",
        button="Record as verified",
        done="Messages and chats from this handle can now be logged.",
        back=reverse("contact", args=[pk]),
    )


@allow(*STAFF)
def withdraw_handle(request: Request, pk: int) -> HttpResponse:
    handle = get_object_or_404(Handle, pk=pk)
    return form_page(
        request,
        ReasonForm(*sent(request)),
        partial(handles.withdraw_handle, handle=handle),
        title=f"Withdraw {handle}",
        lead="Nothing more can be logged from it. What has been logged stays.",
        button="Withdraw",
        done="Withdrawn.",
        back=reverse("contact", args=[handle.contact_id]),
    )
