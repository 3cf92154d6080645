import threading

import pytest
from django.core.wsgi import get_wsgi_application
from waitress.server import create_server

from accounts.services.people import organisation_named
from publishing.services.entitlements import entitle
from tests.corrections.conftest import small  # noqa: F401


@pytest.fixture
def subscriber(desk, person, admin):
    """Adds one, entitled to the daily: subscriber("name", start_date=...)."""

    def add(name="client", report="lng-daily", **dates):
        organisation = organisation_named(actor=admin, now=desk.now, name=name)
        entitle(actor=admin, now=desk.now, organisation=organisation, report=report, **dates)
        return person(name, "subscriber", organisation=organisation, email=f"{name}@example.org")

    return add


@pytest.fixture
def site(real_commits, monkeypatch):
    """The address of the site, on its real server."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server = create_server(get_wsgi_application(), host="127.0.0.1", port=0)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    yield f"http://127.0.0.1:{server.effective_port}"
    server.task_dispatcher.shutdown()
    server.trigger.pull_trigger(lambda: server.asyncore.close_all(server._map))
    thread.join(10)
