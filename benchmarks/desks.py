"""Real `closemark` processes, on a desk that is the benchmark's own."""

import os
import pickle
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import IO, Any
from urllib.parse import urlsplit

import psycopg2

ROOT = Path(__file__).resolve().parent.parent
A_REAL_DESKS = ("CLOSEMARK_", "DATABASE_URL", "REDIS_URL", "SMTP_URL")


class Failed(Exception):
    """A benchmark could not be run, or did not get the right answer."""


@dataclass(frozen=True)
class Usage:
    output: str
    seconds: float
    cpu_seconds: float
    megabytes: float


@dataclass(frozen=True)
class Server:
    address: str
    pid: int


@dataclass(frozen=True)
class Desk:
    home: Path
    server_url: str = ""  # of PostgreSQL
    database_name: str = ""

    @property
    def database_url(self) -> str:
        if not self.server_url:
            return ""
        parts = urlsplit(self.server_url)
        query = f"?{parts.query}" if parts.query else ""
        return f"{parts.scheme}://{parts.netloc}/{self.database_name}{query}"

    @property
    def environment(self) -> dict[str, str]:
        kept = {key: value for key, value in os.environ.items() if not key.startswith(A_REAL_DESKS)}
        return kept | {
            "CLOSEMARK_HOME": str(self.home),
            "DATABASE_URL": self.database_url,
            "DJANGO_SETTINGS_MODULE": "closemark.settings",
            "PYTHONPATH": str(ROOT),
            "PYTHONUNBUFFERED": "1",
        }

    def run(
        self, *arguments: object, stdout: IO[Any] | int = subprocess.PIPE, **variables: str
    ) -> Usage:
        """A `closemark` command."""
        command = [sys.executable, "-m", "closemark", *map(str, arguments)]
        started = time.perf_counter()
        with subprocess.Popen(command, stdout=stdout, env=self.environment | variables) as process:
            output = process.stdout.read().decode() if process.stdout else ""
            _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        if status:
            raise Failed(f"`closemark {arguments[0]}` failed.")
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Usage(output, seconds, usage.ru_utime + usage.ru_stime, megabytes)

    def call(self, function: str, *arguments: object, **variables: str) -> Any:
        """What `package.module:function` returns, in a process that is set up for this desk."""
        done = subprocess.run(
            [sys.executable, "-m", "benchmarks.inside"],
            input=pickle.dumps((function, arguments)),
            stdout=subprocess.PIPE,
            env=self.environment | variables,
        )
        if done.returncode:
            raise Failed(f"{function} failed.")
        return pickle.loads(done.stdout)

    @contextmanager
    def serve(self, at: datetime | None = None, **variables: str) -> Iterator[Server]:
        """With `at`, the server's clock starts from there."""
        program = ["benchmarks.clock", at.isoformat()] if at else ["closemark"]
        command = [sys.executable, "-m", *program, "serve", "--port", "0"]
        log = self.home / "serve.log"
        with log.open("w") as output:
            process = subprocess.Popen(
                command, stdout=output, stderr=output, env=self.environment | variables
            )
        try:
            while not (ready := re.search(r"is at (http://\S+)\n", log.read_text())):
                if process.poll() is not None:
                    raise Failed("`closemark serve` did not start.")
                time.sleep(0.05)
            yield Server(ready[1], process.pid)
        except Failed:
            print(*log.read_text().splitlines()[-20:], sep="\n", file=sys.stderr)
            raise
        finally:
            process.terminate()
            process.wait()


def create_database(desk: Desk) -> None:
    if desk.server_url:
        _ask_server(desk, f'CREATE DATABASE "{desk.database_name}"')


def copy(original: Desk, desk: Desk) -> None:
    shutil.copytree(original.home, desk.home, dirs_exist_ok=True)
    if desk.server_url:
        drop_database(desk)
        template = f'TEMPLATE "{original.database_name}"'
        _ask_server(desk, f'CREATE DATABASE "{desk.database_name}" {template}')


def drop_database(desk: Desk) -> None:
    if desk.server_url:
        _ask_server(desk, f'DROP DATABASE IF EXISTS "{desk.database_name}" WITH (FORCE)')


def has_database(desk: Desk) -> bool:
    if not desk.server_url:
        return (desk.home / "desk.sqlite3").exists()
    return _ask_server(desk, "SELECT FROM pg_database WHERE datname = %s", desk.database_name) > 0


def _ask_server(desk: Desk, sql: str, *parameters: str) -> int:
    """How many rows it found."""
    with closing(psycopg2.connect(desk.server_url)) as server:
        server.autocommit = True
        cursor = server.cursor()
        cursor.execute(sql, parameters or None)
        return cursor.rowcount
