import pytest

from accounts.services.people import organisation_named
from publishing.services.entitlements import entitle
from tests.corrections.conftest import small  # noqa: F401


@pytest.fixture
def subscriber(desk, person, admin):
    def add(name, report="lng-daily", **dates):
        organisation = organisation_named(actor=admin, now=desk.now, name=name)
        entitle(actor=admin, now=desk.now, organisation=organisation, report=report, **dates)
        return person(name, "subscriber", organisation=organisation, email=f"{name}@example.org")

    return add
