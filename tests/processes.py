"""Real `closemark` processes, on a desk of their own that is gone afterwards.

with running_desk(tmp_path) as desk:
    desk.run("init")
    address = desk.serve().address
"""

import os
import re
import signal
import socket
import subprocess
import sys
import time
import uuid
from contextlib import ExitStack, closing, contextmanager
from urllib.error import HTTPError
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, Request, build_opener

import psycopg2
import pytest
import redis

from tests.shared import ROOT, unavailable

PATIENCE_SECONDS = 120


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.1)
    return result


def fetch(url, **request):
    """The status and body, whatever the status."""
    try:
        reply = build_opener(ProxyHandler({})).open(Request(url, **request), timeout=60)
    except HTTPError as error:
        reply = error
    with reply:
        return reply.status, reply.read()


class Process:
    def __init__(self, command, log, environment):
        self.log = log
        with log.open("w") as output:
            self.popen = subprocess.Popen(
                command, cwd=log.parent, env=environment, stdout=output, stderr=output
            )

    @property
    def output(self):
        return self.log.read_text()

    @property
    def address(self):
        return self.expect(r"http://[^\s/]+:\d+")[0]

    def expect(self, pattern):
        """Waits for it to print this."""
        wait_for(lambda: self.popen.poll() is not None or re.search(pattern, self.output), pattern)
        match = re.search(pattern, self.output)
        assert match, f"It ended without printing {pattern}:\n{self.output}"
        return match

    def stop(self, with_signal=signal.SIGTERM):
        """Its exit status."""
        self.popen.send_signal(with_signal)
        try:
            return self.popen.wait(30)
        finally:
            self.popen.kill()


class Desk:
    def __init__(self, folder, clean_up):
        self.folder = folder
        self.clean_up = clean_up
        self.environment = os.environ | {
            "CLOSEMARK_HOME": str(folder / "home"),
            "DATABASE_URL": "",
            "PYTHONPATH": str(ROOT),
            "PYTHONUNBUFFERED": "1",
        }
        self.environment.pop("DJANGO_SETTINGS_MODULE", None)

    def run(self, *arguments, check=True, **variables):
        done = subprocess.run(
            [sys.executable, "-m", "closemark", *map(str, arguments)],
            cwd=self.folder,
            env=self.environment | variables,
            capture_output=True,
            text=True,
            timeout=PATIENCE_SECONDS,
        )
        assert not (check and done.returncode), done.stderr
        return done

    def python(self, code, **variables):
        """What this prints, when run with the desk's settings and models."""
        return self.run("shell", "--verbosity", "0", "-c", code, **variables).stdout.strip()

    def start(self, *arguments, module="closemark", **variables):
        process = Process(
            [sys.executable, "-m", module, *map(str, arguments)],
            self.folder / f"{arguments[0]}-{uuid.uuid4().hex}.log",
            self.environment | variables,
        )
        self.clean_up.callback(process.stop)
        return process

    def serve(self, *arguments, **variables):
        """A server that is ready, on a free port."""
        server = self.start("serve", "--port", 0, *arguments, **variables)
        server.expect("The desk is at")
        return server


@contextmanager
def running_desk(folder, *, with_redis=False, copy_of=""):
    """On PostgreSQL if TEST_DATABASE_URL is set, where `copy_of` is a database to start from.

    `with_redis` needs TEST_REDIS_URL.
    """
    with ExitStack() as clean_up:
        desk = Desk(folder, clean_up)
        if with_redis:
            desk.environment |= clean_up.enter_context(own_redis_keys())
        if url := os.environ.get("TEST_DATABASE_URL"):
            desk.environment["DATABASE_URL"] = clean_up.enter_context(_own_database(url, copy_of))
        yield desk


def require_postgresql():
    """Skips even in CI, which runs the whole suite again on PostgreSQL."""
    if not os.environ.get("TEST_DATABASE_URL"):
        pytest.skip("it needs PostgreSQL: set TEST_DATABASE_URL")


@contextmanager
def _own_database(url, copy_of):
    template = urlsplit(copy_of).path.lstrip("/") or "template1"
    name = f"closemark_test_{uuid.uuid4().hex}"
    with closing(psycopg2.connect(url)) as server:
        server.autocommit = True
        server.cursor().execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        try:
            parts = urlsplit(url)
            yield f"{parts.scheme}://{parts.netloc}/{name}?{parts.query}"
        finally:
            server.cursor().execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def own_redis_keys():
    if not (url := os.environ.get("TEST_REDIS_URL")):
        unavailable("a Redis server, named by TEST_REDIS_URL,")
    prefix = f"closemark-test-{uuid.uuid4().hex}:"
    with redis.Redis.from_url(url) as server:
        server.ping()
        try:
            yield {"REDIS_URL": url, "CLOSEMARK_REDIS_PREFIX": prefix}
        finally:
            for key in server.scan_iter(f"{prefix}*"):
                server.delete(key)
