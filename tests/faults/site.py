"""A running site, as its people use it."""

import json
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPMessage
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

from tests.desk import JAPAN, MONDAY

BOARD = f"/board/lng-daily/{MONDAY}"
CSRF = "a" * 32


class Reply(NamedTuple):
    status: int
    text: str
    headers: HTTPMessage


@dataclass
class Site:
    process: object
    address: str
    seal: str  # of the issue as it was prepared
    keys: dict

    def request(self, path, body=None, headers=None):
        with closing(HTTPConnection(urlsplit(self.address).netloc, timeout=120)) as client:
            client.request("GET" if body is None else "POST", path, body, headers or {})
            reply = client.getresponse()
            return Reply(reply.status, reply.read().decode(), reply.headers)

    def page(self, path, form=None, *, by="editor", headers=None):
        session = self.keys[by]["session"] if by else ""
        sent = {
            "Cookie": f"sessionid={session}; csrftoken={CSRF}",
            "X-CSRFToken": CSRF,
            "Content-Type": "application/x-www-form-urlencoded",
        }
        return self.request(path, form and urlencode(form), sent | (headers or {}))

    def api(self, path, data=None, *, by, headers=None):
        token = self.keys[by]["token"]
        sent = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
        return self.request(f"/api/v1/{path}", data and json.dumps(data), sent | (headers or {}))

    def sign_in(self, name, password):
        form = {"login": name, "username": name, "password": password}
        return self.page("/accounts/login/", form, by=None)

    def publish(self, *, by="editor"):
        return self.page(f"{BOARD}/publish/", {"now": "", "seen": self.seal}, by=by)

    def sign(self, seen):
        form = {"sign": "", "seen": seen, "reviewed": "on"}
        return self.page(f"{BOARD}/sign-off/asia/", form)

    def record(self, price):
        """A bid on the next day, which leaves the issue alone. Sending it again is safe."""
        bid = {"series": JAPAN, "kind": "bid", "period": "2017-03-H1", "source": "Alpha"}
        bid |= {"price": price, "time": "2017-01-17 12:00"}
        return self.api("observations/", bid, by="reporter", headers={"Idempotency-Key": price})

    def prices(self):
        """What a subscriber can read."""
        reply = self.api(f"prices/?series={JAPAN}&period=2017-02-H2", by="subscriber")
        assert reply.status == 200, reply.text
        return [row["value"] for row in json.loads(reply.text)["results"]]

    def health(self):
        reply = self.request("/healthz")
        return reply.status, json.loads(reply.text)


def assert_unavailable(reply, *words):
    assert (reply.status, reply.headers["Retry-After"]) == (503, "10"), reply.text
    for each in words:
        assert each in reply.text


def assert_refused(command, *words):
    assert command.status() == 1, command.output
    assert "Traceback" not in command.output
    for each in words:
        assert each in command.output
