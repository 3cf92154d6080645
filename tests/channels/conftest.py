import threading

import pytest
from django.core.wsgi import get_wsgi_application
from waitress.server import create_server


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
