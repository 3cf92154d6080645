"""The demo's people and companies. Every one of them is invented."""

import secrets
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.contrib.auth.hashers import make_password

from accounts.models import Role, User
from accounts.services import people, training
from audit import ledger
from catalogue.selectors import catalogue_on
from common.transactions import writing
from publishing.services.entitlements import entitle
from sources.models import Company
from sources.services import companies, contacts, submitters, verification

PEOPLE = {
    "reporter": Role.REPORTER,
    "reporter2": Role.REPORTER,
    "editor": Role.EDITOR,
    "editor2": Role.EDITOR,
    "compliance": Role.COMPLIANCE,
    "submitter": Role.SUBMITTER,
    "subscriber": Role.SUBSCRIBER,
    "admin": Role.ADMIN,
}
BUYERS = ("Auklet Power", "Bittern Gas", "Curlew Utilities", "Dunlin Electric")
SELLERS = ("Fulmar LNG", "Godwit Energy", "Jacana Resources", "Knot Point Gas")
TRADERS = ("Merganser Trading", "Nightjar Commodities", "Ouzel Supply")
BROKERS = ("Pipit Brokers", "Redshank Broking")
SHIPOWNERS = ("Skua Shipping", "Tern Carriers")
PARENT, SUBSIDIARY = "Fulmar LNG", "Fulmar Marketing"
UNVERIFIED = "Wryneck Ventures"
SUBMITTING = "Merganser Trading"
TYPES = {
    "buyer": BUYERS,
    "producer": SELLERS,
    "trader": TRADERS,
    "broker": BROKERS,
    "shipowner": SHIPOWNERS,
}
ACTIVITIES = {"broker": "broking", "shipowner": "chartering"}
CONTACT = "Front desk (invented)"


@dataclass(frozen=True)
class Cast:
    users: dict[str, User]
    passwords: dict[str, str]

    def __getitem__(self, username: str) -> User:
        return self.users[username]


@writing()
def assemble(now: datetime) -> Cast:
    customer = people.organisation_named(actor=None, now=now, name="Invented Customer Ltd")
    cast = Cast(users={}, passwords={})
    for name, role in PEOPLE.items():
        cast.users[name] = people.add_user(
            actor=None,
            now=now,
            username=name,
            roles=[role],
            full_name=f"Invented {name}",
            email="subscriber@customer.example" if role == Role.SUBSCRIBER else "",
            organisation=customer if role == Role.SUBSCRIBER else None,
        )
        cast.passwords[name] = secrets.token_hex(8)
    for report in catalogue_on(now.date()).enabled_reports:
        entitle(actor=cast["admin"], now=now, organisation=customer, report=report.code)
    _add_companies(cast, now)
    qualify(cast, now)
    return cast


def hash_passwords(cast: Cast) -> dict[str, str]:
    return {name: make_password(password) for name, password in cast.passwords.items()}


@writing()
def set_passwords(cast: Cast, hashes: dict[str, str], now: datetime) -> None:
    for name, hashed in hashes.items():
        user = cast[name]
        user.refresh_from_db()
        user.password = hashed
        ledger.save(user, "user.password-set", actor=user, now=now)


def qualify(cast: Cast, now: datetime) -> None:
    """Trains the reporters and verifies the companies, each for a year."""
    for name in ("reporter", "reporter2"):
        training.record_training(
            actor=cast["editor"],
            now=now,
            user=cast[name],
            markets=list(catalogue_on(now.date()).assessed),
            start_date=now.date(),
            end_date=now.date() + timedelta(days=365),
        )
    known = [SUBSIDIARY, *(name for names in TYPES.values() for name in names)]
    for company in Company.objects.filter(name__in=known).order_by("pk"):
        request = verification.request_verification(
            actor=cast["reporter"],
            now=now,
            company=company,
            vouched_by="Two invented participants",
            viability_check="Its invented accounts were read.",
            activities=[ACTIVITIES.get(company.type, "physical-trading")],
            start_date=now.date(),
        )
        verification.approve_verification(actor=cast["editor"], now=now, verification=request)


def _add_companies(cast: Cast, now: datetime) -> None:
    actor = cast["reporter"]
    added = {
        name: companies.add_company(actor=actor, now=now, name=name, type=type_)
        for type_, names in TYPES.items()
        for name in names
    }
    added[SUBSIDIARY] = companies.add_company(
        actor=cast["editor"], now=now, name=SUBSIDIARY, type="trader", parent=added[PARENT]
    )
    for number, company in enumerate(added.values()):
        phone = f"+44 20 7946 0{number:03}"  # a range that is set aside for fiction
        contacts.add_contact(actor=actor, now=now, company=company, name=CONTACT, phone=phone)
    submitters.tie_submitter(
        actor=cast["editor"], now=now, user=cast["submitter"], company=added[SUBMITTING]
    )
