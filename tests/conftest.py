"""Every test's database starts as `closemark init` leaves it."""

from datetime import UTC, datetime

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import setup_databases, teardown_databases

from accounts.services.people import add_user, organisation_named
from audit.signing import set_up_key
from catalogue.services import set_up_desk
from closemark.schema import mark_migrated
from common import triggers
from publishing.services.entitlements import entitle
from tests import snapshots
from tests.desk import Desk
from tests.small_report import cut_down

LONG_AGO = datetime(2010, 1, 4, tzinfo=UTC)
LONGEST = ("tests/whole_desk/", "tests/browser/")


def pytest_collection_modifyitems(items):
    """The longest tests start first, so that no process is left to finish alone."""
    items.sort(key=lambda item: not item.nodeid.startswith(LONGEST))


@pytest.fixture(scope="session")
def django_db_setup(django_test_environment, django_db_modify_db_settings, django_db_blocker):
    with django_db_blocker.unblock():
        databases = setup_databases(verbosity=0, interactive=False, serialized_aliases=set())
        mark_migrated()
        set_up_desk(now=LONG_AGO)
        set_up_key(now=LONG_AGO)
    yield
    with django_db_blocker.unblock():
        teardown_databases(databases, verbosity=0)


@pytest.fixture
def real_commits(django_db_setup, django_db_blocker):
    """In place of `db`, for a test whose threads or processes must see each other's writes."""
    with django_db_blocker.unblock():
        at_first = snapshots.snapshot()
        yield
        triggers.remove()
        snapshots.apply(snapshots.difference(snapshots.snapshot(), at_first))
        triggers.install()
        connection.close()


@pytest.fixture
def person(request):
    """Adds a user: person("amal", "reporter", "editor")."""
    if "real_commits" not in request.fixturenames:
        request.getfixturevalue("db")

    def add(username, *roles, **details):
        return add_user(actor=None, now=LONG_AGO, username=username, roles=roles, **details)

    return add


@pytest.fixture
def reporter(person):
    return person("reporter", "reporter")


@pytest.fixture
def editor(person):
    return person("editor", "editor")


@pytest.fixture
def compliance(person):
    return person("compliance", "compliance")


@pytest.fixture
def admin(person):
    return person("admin", "admin")


@pytest.fixture
def signed_in():
    """A test client for a user."""

    def client_for(user):
        client = Client()
        client.force_login(user)
        return client

    return client_for


@pytest.fixture
def desk(person):
    """It adds the users reporter, reporter2, editor and editor2."""
    return snapshots.once("desk", lambda: Desk(person))


@pytest.fixture
@snapshots.remembered
def small(desk):
    """Monday is out."""
    cut_down(desk)
    desk.publish()
    return desk


@pytest.fixture
def subscriber(desk, person, admin):
    """Adds one, entitled to the daily: subscriber("name", start_date=...)."""

    def add(name="client", report="lng-daily", **terms):
        organisation = organisation_named(actor=admin, now=desk.now, name=name)
        entitle(actor=admin, now=desk.now, organisation=organisation, report=report, **terms)
        return person(name, "subscriber", organisation=organisation, email=f"{name}@example.org")

    return add
