"""The server itself, before an application that only sends bytes."""

import socket
import subprocess
import sys
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import pytest

SERVER = """
import django
django.setup()
from itertools import repeat
from closemark import serving

def application(environ, start):
    if environ["PATH_INFO"] == "/endless":
        start("200 OK", [])
        return repeat(bytes(2**20))
    start("200 OK", [("Content-Length", "2")])
    return [b"ok"]

serving.get_wsgi_application = lambda: application
serving.WEB_THREADS, serving.STALLED_SECONDS = 1, 1
serving.serve("127.0.0.1", 0, with_worker=False, on_ready=lambda at: print(at, flush=True))
"""


@pytest.fixture(scope="module")
def host():
    with subprocess.Popen([sys.executable, "-c", SERVER], stdout=subprocess.PIPE) as server:
        yield server.stdout.readline().decode().strip().removeprefix("http://")
        server.kill()


def ask(host, path, kept):
    client = kept.enter_context(closing(HTTPConnection(host, timeout=30)))
    client.request("GET", path)
    return client.getresponse()


def test_idle_clients_keep_nobody_waiting(host):
    with ExitStack() as kept:
        assert {ask(host, "/", kept).read() for _ in range(150)} == {b"ok"}


def test_a_client_that_stops_reading_gives_its_thread_back(host):
    if not hasattr(socket, "TCP_USER_TIMEOUT"):
        pytest.skip("only Linux can time out a client that stops reading")
    with ExitStack() as kept:
        stalled = ask(host, "/endless", kept)
        assert ask(host, "/", kept).read() == b"ok"
        assert stalled.status == 200
