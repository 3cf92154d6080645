import json
import logging

import pytest
from django.conf import settings
from django.test import Client

from closemark.logs import Lines, logging_settings

SOURCE = "Skua"


@pytest.fixture
def logged(caplog):
    """The lines so far, as the desk writes them. It formats each when it is logged, as they do."""
    own = settings.LOGGING["formatters"]["lines"]["own"]
    caplog.handler.setFormatter(Lines(as_json=True, own=own))
    return lambda: [json.loads(line) for line in caplog.text.splitlines()]


def test_a_request_is_logged_by_its_route(db, client, logged):
    reply = client.get(f"/unsubscribe/{SOURCE}/?q={SOURCE}", headers={"X-Request-ID": SOURCE})
    [line] = logged()
    assert line.pop("time").endswith("+00:00")
    assert 0 < line.pop("seconds") < 60
    assert line == {
        "level": "INFO",
        "logger": "closemark.requests",
        "message": "Request",
        "method": "GET",
        "route": "/unsubscribe/<token>/",
        "status": reply.status_code,
        "request_id": reply["X-Request-ID"],
    }
    assert SOURCE not in reply["X-Request-ID"]


def test_refused_requests_leave_no_path_header_or_method(db, logged):
    client = Client(enforce_csrf_checks=True)
    client.post("/accounts/login/", headers={"Origin": f"https://{SOURCE}.example.org"})
    client.get("/keys/", headers={"Host": SOURCE})
    client.generic(SOURCE, f"/{SOURCE}/")
    assert [line["status"] for line in logged() if "status" in line] == [403, 400, 404]
    assert "django.security.csrf" in [line["logger"] for line in logged()]
    assert SOURCE.lower() not in str(logged()).lower()


def test_a_failure_shows_where_it_was_and_not_what_it_held(monkeypatch, logged):
    def fail(now):
        try:
            {}[SOURCE]
        except KeyError as error:
            raise ValueError(SOURCE) from error

    monkeypatch.setattr("closemark.views.worker_is_alive", fail)
    Client(raise_request_exception=False).get(f"/healthz?q={SOURCE}")
    failure, request = logged()
    assert (failure["error"], request["status"]) == ("ValueError", 500)
    assert failure["request_id"] == request["request_id"]
    assert failure["traceback"][-2] == "caused by KeyError"
    assert failure["traceback"][-1].endswith(" in fail")
    assert SOURCE not in str(logged())


@pytest.mark.parametrize(
    ("message", "arguments", "shown"),
    [
        (f"Exception while serving /find/The {SOURCE} Co", (), "Exception while serving …"),
        ("No %s after %d: %r", (SOURCE, 3, KeyError(SOURCE)), "No … after 3: KeyError"),
        ("Task %(name)s: %(n)s", ({"name": SOURCE, "n": 2},), "Task …: 2"),
        (OSError(28, SOURCE), (), "OSError (No space left on device)"),
    ],
)
def test_a_librarys_message_is_cut_down(logged, message, arguments, shown):
    logging.getLogger("waitress").error(message, *arguments, extra={"data": SOURCE})
    [line] = logged()
    assert line["message"] == shown
    assert SOURCE not in str(line)


@pytest.mark.parametrize(
    ("format", "is_terminal", "as_json"),
    [("auto", True, False), ("auto", False, True), ("json", True, True), ("plain", False, False)],
)
def test_lines_are_plain_on_a_terminal_unless_told(monkeypatch, format, is_terminal, as_json):
    monkeypatch.setattr("sys.stderr.isatty", lambda: is_terminal)
    options = logging_settings(format, "info", own=["jobs"])["formatters"]["lines"]
    record = logging.makeLogRecord({"name": "jobs", "levelname": "INFO", "msg": "Done", "job": 7})
    line = options.pop("()")(**options).format(record)
    assert line.endswith('"message": "Done", "job": 7}' if as_json else " INFO jobs Done job=7")
