"""A desk of real processes to break. It is prepared once, and put back for each test."""

import atexit
import os
import pickle
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from functools import cache, partial
from pathlib import Path
from urllib.parse import urlsplit

import psycopg2
import pytest

from tests.faults import launcher, steps
from tests.faults.changes import Gate, hurry, wait_for
from tests.faults.servers import RedisServer
from tests.faults.site import Site
from tests.mail_server import Server as MailServer
from tests.processes import free_port
from tests.shared import ROOT, unavailable

POSTGRESQL = os.environ.get("TEST_DATABASE_URL")
# CI runs the suite on each database, so these skip there too.
on_postgresql = pytest.mark.skipif(
    not POSTGRESQL, reason="it needs PostgreSQL: set TEST_DATABASE_URL"
)
on_sqlite = pytest.mark.skipif(bool(POSTGRESQL), reason="it is a fault of SQLite desks")


class Launcher:
    """The test's end of `launcher`. Settings are read once, so every test has the same ones."""

    def __init__(self, folder, *, with_redis):
        self.home = folder / "home"
        self.database = f"closemark_test_faults_{uuid.uuid4().hex}"
        self.mail_port = free_port()
        self.redis_port = free_port() if with_redis else None
        variables = {
            "CLOSEMARK_HOME": str(self.home),
            "DATABASE_URL": "",
            "PYTHONPATH": str(ROOT),
            "PYTHONUNBUFFERED": "1",
            "SMTP_URL": f"smtp://127.0.0.1:{self.mail_port}",
        }
        if with_redis:
            variables["REDIS_URL"] = f"redis://127.0.0.1:{self.redis_port}/0"
        if POSTGRESQL:
            url = urlsplit(POSTGRESQL)
            variables["DATABASE_URL"] = f"{url.scheme}://{url.netloc}/{self.database}?{url.query}"
        self.popen = subprocess.Popen(
            [sys.executable, "-m", launcher.__name__],
            cwd=folder,
            env=os.environ | variables,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )

    def order(self, function, *arguments):
        pickle.dump(partial(function, *arguments), self.popen.stdin)
        self.popen.stdin.flush()
        return pickle.load(self.popen.stdout)

    def prepare(self):
        on_server(f"CREATE DATABASE {self.database}")
        self.prepared = self.order(launcher.here, steps.prepare)
        on_server(f"ALTER DATABASE {self.database} RENAME TO {self.database}_0")
        shutil.copytree(self.home, self.home.with_name("prepared"))

    def put_back(self):
        shutil.rmtree(self.home)
        shutil.copytree(self.home.with_name("prepared"), self.home)
        on_server(f"DROP DATABASE IF EXISTS {self.database} WITH (FORCE)")
        on_server(f"CREATE DATABASE {self.database} TEMPLATE {self.database}_0")

    def close(self):
        self.popen.communicate()
        for name in (self.database, f"{self.database}_0"):
            on_server(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")


def on_server(statement):
    if POSTGRESQL:
        with closing(psycopg2.connect(POSTGRESQL)) as server:
            server.autocommit = True
            server.cursor().execute(statement)


class Process:
    def __init__(self, forker, log, changes, function):
        self._forker, self._log, self._status = forker, log, None
        log.touch()
        self.pid = forker.order(launcher.fork, log, changes, function)

    @property
    def output(self):
        return self._log.read_text()

    def has_ended(self):
        if self._status is None:
            self._status = self._forker.order(launcher.reap, self.pid)
        return self._status is not None

    def status(self):
        wait_for(self.has_ended, "it to end")
        return self._status

    def result(self):
        assert self.status() == 0, self.output
        return pickle.loads(self._log.with_suffix(".result").read_bytes())

    def expect(self, pattern):
        wait_for(lambda: self.has_ended() or re.search(pattern, self.output), pattern)
        match = re.search(pattern, self.output)
        assert match, f"It ended without printing {pattern}:\n{self.output}"
        return match

    def stop(self, with_signal=signal.SIGTERM):
        if not self.has_ended():
            os.kill(self.pid, with_signal)
        return self.status()

    def kill(self):
        return self.stop(signal.SIGKILL)


class Rig:
    def __init__(self, forker, folder, clean_up):
        self._forker, self.folder, self.clean_up = forker, folder, clean_up
        self.home, self.database = forker.home, forker.database
        self.mail = MailServer(forker.mail_port)
        self.mail_up = clean_up.enter_context(ExitStack())
        self.redis = forker.redis_port and RedisServer(forker.redis_port, folder)
        # For a request that will be held at a gate.
        self.meanwhile = clean_up.enter_context(ThreadPoolExecutor()).submit

    def gate(self):
        (folder := self.folder / uuid.uuid4().hex).mkdir()
        return Gate(folder)

    def spawn(self, function, *arguments, changes=(), **keywords):
        log = self.folder / f"{uuid.uuid4().hex}.log"
        process = Process(self._forker, log, changes, partial(function, *arguments, **keywords))
        self.clean_up.callback(lambda: print(process.output, end=""))  # shown if the test fails
        self.clean_up.callback(process.kill)
        return process

    def call(self, function, *arguments, **keywords):
        return self.spawn(function, *arguments, **keywords).result()

    def start(self, *arguments, changes=()):
        """A `closemark` command."""
        return self.spawn(steps.command, *arguments, changes=[hurry, *changes])

    def serve(self, *changes, host="127.0.0.1"):
        process = self.start("serve", "--host", host, "--port", 0, changes=changes)
        address = process.expect(r"The desk is at (\S+)\n")[1]
        return Site(process, address, **self._forker.prepared)

    def worker(self, *changes):
        """Whichever process does this desk's jobs: without Redis, that is the site's."""
        if not self.redis:
            return self.serve(*changes).process
        process = self.start("worker", changes=changes)
        process.expect("ready")
        return process

    def site_and_worker(self, *changes):
        site = self.serve(*changes)
        return site, self.worker(*changes) if self.redis else site.process

    def issue(self):
        return self.call(steps.issue_state)

    def audited_issue(self):
        """The same, once `verify` and `replay` have passed."""
        return self.call(steps.audit)

    def goes_out_once(self):
        """With no help: the issue is whole, its subscriber has it, and the records are sound."""
        self.call(steps.finish_jobs)
        assert self.audited_issue() == "whole"
        assert len(self.mail.to("subscriber@example.org")) == 1


@cache
def _launcher(*, with_redis):
    folder = Path(tempfile.mkdtemp(prefix="closemark-faults-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    forker = Launcher(folder, with_redis=with_redis)
    atexit.register(forker.close)
    forker.prepare()
    return forker


@contextmanager
def rigged(folder, *, with_redis):
    if not hasattr(os, "fork"):
        unavailable("fork()")
    if with_redis and not shutil.which("redis-server"):
        unavailable("redis-server")
    forker = _launcher(with_redis=with_redis)
    forker.put_back()
    with ExitStack() as clean_up:
        rig = Rig(forker, folder, clean_up)
        if rig.redis:
            clean_up.callback(rig.redis.kill)
            rig.redis.start()
        yield rig
