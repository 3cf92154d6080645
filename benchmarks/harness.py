"""What a benchmark is given, and what it gives back.

A benchmark is a module with one function, `run(bench: Bench) -> Iterator[Result]`. It is called
once for each database, in a process where Django is not set up.
"""

import math
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from uuid import uuid4

from benchmarks.desks import Desk, Failed, create_database, drop_database, has_database


@dataclass(frozen=True)
class Result:
    work: str
    figure: str
    goal: str = ""
    peer: str = ""
    met: bool | None = None  # None where there is no goal


@dataclass(frozen=True)
class Bench:
    cache: Path  # outlives the run
    scale: float = 1  # 1 is the size that the goals state
    server_url: str = ""  # of PostgreSQL. Without it, SQLite

    @property
    def database(self) -> str:
        return "PostgreSQL" if self.server_url else "SQLite"

    def scaled(self, number: int) -> int:
        return max(1, round(number * self.scale))

    @contextmanager
    def desk(self) -> Iterator[Desk]:
        """An empty home and database, which are gone afterwards."""
        name = f"closemark_bench_{uuid4().hex}"
        with tempfile.TemporaryDirectory(dir=self.cache) as home:
            desk = Desk(Path(home), self.server_url, name)
            create_database(desk)
            try:
                yield desk
            finally:
                drop_database(desk)

    @contextmanager
    def kept_desk(self, name: str, build: Callable[[Desk], object]) -> Iterator[Desk]:
        """Built only if there is none of this name that can be given today's schema."""
        desk = self.keep(name)
        built, schema = desk.home / f"{name}-built-with", self.schema()
        exists = built.exists() and has_database(desk)
        if not exists or built.read_text() != schema:
            caught_up = exists and desk.call("benchmarks.schema:catch_up")
            if not caught_up:
                say(f"Building {name} on {self.database}")
                empty(desk)
            desk.call("benchmarks.schema:remember")
            if not caught_up:
                build(desk)
            built.write_text(schema)
        yield desk

    def keep(self, name: str) -> Desk:
        """Where a kept desk is, or would be."""
        database = f"closemark_bench_{name.replace('-', '_').replace('.', '_')}"
        return Desk(self.cache / f"{name}-{self.database.lower()}", self.server_url, database)

    def schema(self) -> str:
        return Desk(self.cache / "no-desk").call("benchmarks.schema:fingerprint")

    def forget(self) -> None:
        """Removes every kept desk."""
        suffix = f"-{self.database.lower()}"
        for home in self.cache.glob(f"*{suffix}"):
            drop_database(self.keep(home.name.removesuffix(suffix)))
            shutil.rmtree(home)


def measure(name: str, bench: Bench) -> list[Result]:
    results = []
    try:
        for result in import_module(f"benchmarks.{name}").run(bench):
            results.append(result)
    except Failed as failure:
        results.append(Result(name, f"Not measured. {failure}", met=False))
    return results


def empty(desk: Desk) -> None:
    drop_database(desk)
    shutil.rmtree(desk.home, ignore_errors=True)
    desk.home.mkdir(parents=True)
    create_database(desk)


def p95(timings: Iterable[float]) -> float:
    """By nearest rank, so it is a time that was measured."""
    ordered = sorted(timings)
    return ordered[math.ceil(0.95 * len(ordered)) - 1]


def ms(seconds: float) -> str:
    return f"{1000 * seconds:,.0f} ms"


def say(progress: str) -> None:
    print(progress, file=sys.stderr, flush=True)
