from datetime import UTC, date, datetime

import pytest

from sources.services import companies, contacts, handles, verification
from sources.standing import Standings


@pytest.fixture
def now():
    return datetime(2026, 3, 10, 9, 0, tzinfo=UTC)


@pytest.fixture
def by(db, now):
    return lambda actor, at=now: {"actor": actor, "now": at}


@pytest.fixture
def company(reporter, by):
    def add(name, type="trader", **details):
        return companies.add_company(**by(reporter), name=name, type=type, **details)

    return add


@pytest.fixture
def alder(company):
    return company("Alder Energy", aliases=["ALE"])


@pytest.fixture
def ask(reporter, by):
    def request(company, actor=reporter, at=None, **changes):
        evidence = {
            "vouched_by": "Birch and Cedar",
            "viability_check": "Filed accounts",
            "activities": ["physical-trading"],
            "start_date": date(2026, 3, 1),
        }
        acting = by(actor, at) if at else by(actor)
        return verification.request_verification(**acting, company=company, **evidence | changes)

    return request


@pytest.fixture
def verify(ask, editor, by):
    def both_steps(company, **changes):
        return verification.approve_verification(**by(editor), verification=ask(company, **changes))

    return both_steps


@pytest.fixture
def standing(now):
    def of(company, when=None):
        at = datetime.fromisoformat(when) if when else now
        return Standings([company.pk]).at(company.pk, at.replace(tzinfo=at.tzinfo or UTC))

    return of


@pytest.fixture
def ines(alder, reporter, by):
    return contacts.add_contact(
        **by(reporter), company=alder, name="Inès Roy", email="Ines@Alder.example"
    )


@pytest.fixture
def handle(ines, reporter, by):
    return handles.verify_handle(
        **by(reporter), contact=ines, messenger="ICE", name="iroy", evidence="Rang her desk"
    )
