"""Adding to the communications log."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.urls import reverse

from accounts.access import Request, allow
from accounts.models import STAFF, User
from common.form_pages import sent
from common.refusals import Refusal
from common.transactions import writing
from sources.forms import log as forms
from sources.models import Communication, Company, Contact
from sources.reading.files import File
from sources.selectors import find_contact
from sources.services import contacts, dropping, log
from sources.views.pages import company_at, form_page

Drop = Callable[..., tuple[Communication, bool]]


@allow(*STAFF)
def add(request: Request, pk: int | None = None) -> HttpResponse:
    initial = {"company": company_at(pk)} if pk is not None else {}
    return form_page(
        request,
        forms.EntryForm(*sent(request), initial=initial),
        _with_contact(log.log_communication),
        title="Log a communication",
        lead="An entry cannot be changed afterwards, but notes and files can be added to it.",
        button="Log it",
        done="Logged.",
        back=reverse("communications"),
        then=_entry_url,
    )


@allow(*STAFF)
def drop_emails(request: Request) -> HttpResponse:
    return form_page(
        request,
        forms.EmailsForm(*sent(request)),
        _with_contact(partial(_drop_all, request, dropping.drop_email)),
        title="Drop in emails",
        lead="Drag files onto the field. Each is filed under the contact who has its address.",
        button="Log them",
        back=reverse("communications"),
        then=str,
    )


@allow(*STAFF)
def drop_transcripts(request: Request) -> HttpResponse:
    return form_page(
        request,
        forms.TranscriptsForm(*sent(request)),
        partial(_drop_all, request, dropping.drop_transcript),
        title="Drop in chat transcripts",
        lead="Drag files onto the field, and say whose handle the chat was with.",
        button="Log them",
        back=reverse("communications"),
        then=str,
    )


def _drop_all(request: Request, drop: Drop, *, uploads: list[File], **details: Any) -> str:
    """All of the files or none. Gives the address to go to next."""
    with writing():
        results = [drop(file=file, **details) for file in uploads]
    for file, (entry, is_new) in zip(uploads, results, strict=True):
        outcome = "is logged" if is_new else "was already logged"
        messages.success(request, f"{file.name} {outcome} under {entry.company.current}.")
    return _entry_url(results[0][0]) if len(results) == 1 else reverse("communications")


def _with_contact(service: Callable[..., Any]) -> Callable[..., Any]:
    """Turns the name that was typed into a contact, who is added only if the service succeeds."""

    @writing()
    def call(*, actor: User, now: datetime, contact: str, **details: Any) -> Any:
        person = _contact(actor, now, details["company"], contact) if contact else None
        return service(actor=actor, now=now, contact=person, **details)

    return call


def _contact(actor: User, now: datetime, company: Company | None, name: str) -> Contact:
    if company is None:
        raise Refusal(f"Say which company {name} is at.", field="company")
    known = find_contact(company, name)
    return known or contacts.add_contact(actor=actor, now=now, company=company, name=name)


def _entry_url(entry: Communication) -> str:
    return reverse("communication", args=[entry.pk])
