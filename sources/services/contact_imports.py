from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime
from typing import Any

from accounts.access import require
from accounts.models import STAFF, User
from audit import ledger
from common.refusals import Refusal
from common.summary import Summary
from common.transactions import writing
from sources.models import Contact
from sources.names import fold
from sources.selectors import companies_by_spelling
from sources.services.contacts import check_dates, fill_in
from sources.tables import fault_of, require_same
from tabular.errors import Problems
from tabular.records import Record

Person = tuple[int, str]  # their company, and their folded name


@writing()
def import_contacts(*, actor: User, now: datetime, rows: Sequence[Record], origin: str) -> Summary:
    """Stores all the rows or none. A person is known by company and name. Blanks erase nothing."""
    require(actor, *STAFF)
    companies, contacts = companies_by_spelling(), _contacts()
    summary, problems = Summary(), Problems()
    met: dict[Person, Record] = {}
    for row in rows:
        with fault_of(row, problems):
            company = companies.get(fold(row.values["company"]))
            if company is None:
                cause = f"“{row.values['company']}” is not a known company. Import it first."
                raise Refusal(cause, field="company")
            person = company.pk, fold(row.values["name"])
            if met.setdefault(person, row) is not row:
                require_same(met[person], row, apart_from=["company"])
                summary.skipped["repeated in the file"] += 1
                continue
            contact = contacts.get(person) or Contact(company=company, name=row.values["name"])
            adding = contact.pk is None
            if _update(contact, row.values) or adding:
                action = "contact.added" if adding else "contact.edited"
                ledger.save(contact, action, actor=actor, now=now, reason=f"From {origin}")
                summary.added += adding
                summary.changed += not adding
            else:
                summary.skipped["already stored"] += 1
    problems.refuse_if_any()
    return summary


def _contacts() -> dict[Person, Contact]:
    """Of namesakes, the one who is still there, or else who left last."""
    namesakes = defaultdict(list)
    for contact in Contact.objects.select_related("company"):
        namesakes[contact.company.survivor_id, fold(contact.name)].append(contact)
    return {
        person: max(found, key=lambda contact: contact.end_date or date.max)
        for person, found in namesakes.items()
    }


def _update(contact: Contact, stated: dict[str, Any]) -> bool:
    before = ledger.snapshot(contact)
    if contact.pk is None and "end_date" in stated:
        contact.needs_successor = False  # or everyone who ever left would fall due at once
    contact.start_date = stated.get("start_date", contact.start_date)
    contact.end_date = stated.get("end_date", contact.end_date)
    check_dates(contact, field="end_date")
    office = fold(stated.get("office", contact.office)).removesuffix("office").strip(" -")
    email, phone = stated.get("email", contact.email), stated.get("phone", contact.phone)
    fill_in(contact, contact.name, office, email, phone)
    return ledger.snapshot(contact) != before
