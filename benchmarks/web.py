"""A small HTTP client, so that little of what is timed is the client's own work."""

import time
from dataclasses import dataclass
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from urllib.parse import urlencode, urlsplit

from benchmarks.desks import Failed

PATIENCE_SECONDS = 120


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes
    seconds: float
    path: str = ""  # after any redirects

    @property
    def text(self) -> str:
        return self.body.decode()


class Client:
    """One connection, kept alive. It follows redirects, whose time counts."""

    def __init__(self, address: str, token: str | None = None, session: str | None = None) -> None:
        self._connection = HTTPConnection(urlsplit(address).netloc, timeout=PATIENCE_SECONDS)
        self._headers = {"Authorization": f"Bearer {token}"} if token else {}
        self._cookies = {"sessionid": session} if session else {}

    def get(
        self, path: str, headers: dict[str, str] | None = None, *, or_absent: bool = False
    ) -> Reply:
        reply = self._follow("GET", path, None, headers or {})
        return reply if or_absent and reply.status == 404 else _succeeded(reply)

    def post(self, path: str, fields: dict, headers: dict[str, str] | None = None) -> Reply:
        """As a form, which an earlier `get` must have shown."""
        form = {
            "Content-Type": "application/x-www-form-urlencoded",
            "X-CSRFToken": self._cookies["csrftoken"],
        }
        body = urlencode(fields, doseq=True)
        return _succeeded(self._follow("POST", path, body, form | (headers or {})))

    def close(self) -> None:
        self._connection.close()

    def _follow(self, method: str, path: str, body: str | None, headers: dict[str, str]) -> Reply:
        started = time.perf_counter()
        status, content, location = self._send(method, path, body, headers)
        while location:
            path = urlsplit(location)._replace(scheme="", netloc="", fragment="").geturl()
            status, content, location = self._send("GET", path, None, {})
        return Reply(status, content, time.perf_counter() - started, path)

    def _send(
        self, method: str, path: str, body: str | None, headers: dict[str, str]
    ) -> tuple[int, bytes, str | None]:
        headers = self._headers | headers
        if self._cookies:
            headers["Cookie"] = "; ".join(map("=".join, self._cookies.items()))
        self._connection.request(method, path, body and body.encode(), headers)
        reply = self._connection.getresponse()
        for line in reply.headers.get_all("Set-Cookie", []):
            self._cookies |= {name: each.value for name, each in SimpleCookie(line).items()}
        return reply.status, reply.read(), reply.getheader("Location")


def _succeeded(reply: Reply) -> Reply:
    if reply.status >= 400:
        raise Failed(f"{reply.path} was answered with {reply.status}.")
    return reply
