from datetime import date, datetime

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from accounts.access import require
from accounts.models import RECORDERS, STAFF, User
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Refusal
from common.transactions import writing
from sources.models import Company, Contact, Office
from sources.names import fold
from sources.selectors import contacts_of, find_contact, merged_ids, survivor
from sources.services.checks import one_line, one_of


@writing()
def contact_named(*, actor: User, now: datetime, company: Company, name: str) -> Contact:
    require(actor, *RECORDERS)
    name = one_line(name, "the contact's name", field="contact")
    return find_contact(company, name) or add_contact(
        actor=actor, now=now, company=company, name=name
    )


@writing()
def add_contact(
    *,
    actor: User,
    now: datetime,
    company: Company,
    name: str,
    office: str = Office.FRONT,
    email: str = "",
    phone: str = "",
    start_date: date | None = None,
) -> Contact:
    require(actor, *STAFF)
    contact = Contact(company=survivor(company), start_date=start_date)
    fill_in(contact, name, office, email, phone)
    return ledger.save(contact, "contact.added", actor=actor, now=now)


@writing()
def edit_contact(
    *,
    actor: User,
    now: datetime,
    contact: Contact,
    version: int,
    name: str,
    office: str,
    email: str,
    phone: str,
    start_date: date | None,
) -> Contact:
    require(actor, *STAFF)
    contact = unchanged(contact, version)
    contact.start_date = start_date
    check_dates(contact, field="start_date")
    fill_in(contact, name, office, email, phone)
    return ledger.save(contact, "contact.edited", actor=actor, now=now)


@writing()
def record_leaving(
    *,
    actor: User,
    now: datetime,
    contact: Contact,
    version: int,
    end_date: date | None,
    successor: Contact | None = None,
    needs_successor: bool = True,
) -> Contact:
    """Also names the successor later on. With no date, they are staying after all."""
    require(actor, *STAFF)
    contact = unchanged(contact, version)
    contact.end_date = end_date
    check_dates(contact, field="end_date")
    if successor:
        _check_successor(contact, Contact.objects.get(pk=successor.pk))
    contact.successor, contact.needs_successor = successor, needs_successor
    return ledger.save(contact, "contact.leaving-recorded", actor=actor, now=now)


def fill_in(contact: Contact, name: str, office: str, email: str, phone: str) -> None:
    name = one_line(name, "the contact's name", field="name")
    if fold(name) != fold(contact.name):
        staying = contacts_of(contact.company).filter(end_date=None)
        if any(fold(other.name) == fold(name) for other in staying):
            raise Refusal(f"{contact.company} already has a contact called {name}.", field="name")
    contact.name = name
    contact.office = one_of(office, Office.values, field="office")
    contact.email = email.strip() and _address(email)
    contact.phone = phone.strip() and one_line(phone, "the number", field="phone", longest=50)


def _address(email: str) -> str:
    address = one_line(email, "the address", field="email", longest=254).lower()
    try:
        validate_email(address)
    except ValidationError:
        raise Refusal(f"“{address}” is not an email address.", field="email") from None
    return address


def check_dates(contact: Contact, *, field: str) -> None:
    if contact.start_date and contact.end_date and contact.end_date < contact.start_date:
        raise Refusal("They cannot leave before they join.", field=field)


def _check_successor(contact: Contact, successor: Contact) -> None:
    if contact.end_date is None:
        raise Refusal("Give their last day before naming a successor.", field="end_date")
    if successor == contact or successor.company_id not in merged_ids(contact.company):
        raise Refusal(f"The successor is someone else at {contact.company}.", field="successor")
    if successor.end_date and successor.end_date <= contact.end_date:
        raise Refusal(f"{successor} will have left by then too.", field="successor")
