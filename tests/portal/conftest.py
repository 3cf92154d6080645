import pytest

from accounts.services.people import organisation_named
from publishing.services.entitlements import entitle


@pytest.fixture
def subscriber(desk, person, admin):
    def add(name="buyer", report="lng-daily", **terms):
        organisation = organisation_named(actor=admin, now=desk.now, name=name)
        entitle(actor=admin, now=desk.now, organisation=organisation, report=report, **terms)
        return person(name, "subscriber", organisation=organisation)

    return add
