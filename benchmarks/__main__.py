"""Measures the desk against its speed goals. docs/performance.md gives the method."""

import os
import platform
import sqlite3
import sys
import time
from argparse import ArgumentParser, Namespace
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from multiprocessing import get_context
from pathlib import Path

import psycopg2

from benchmarks.harness import Bench, Result, measure, say

GOALS = ("prices_page", "importing", "publish", "recording", "pages", "crowd", "exporting")
OTHERS = ("everyday", "calculation", "verify", "replay")
VERDICTS = {True: "met", False: "**missed**", None: ""}


def main() -> int:
    options = _options()
    options.cache.mkdir(parents=True, exist_ok=True)
    servers = {"sqlite": "", "postgresql": options.postgres}
    chosen = (
        [options.only] if options.only else ["sqlite", "postgresql"][: 1 + bool(options.postgres)]
    )
    benches = [Bench(options.cache.resolve(), options.scale, servers[each]) for each in chosen]
    if options.forget:
        for bench in benches:
            bench.forget()
        return 0
    print(_hardware(options.postgres))
    if options.scale != 1:
        print(f"At {options.scale:g} of the goals' sizes, so this is only a guide.")
    print("\n| Work | Database | Goal | Figure | Peer | |\n" + "| --- " * 6 + "|", flush=True)
    missed = False
    for name in options.names or GOALS:
        for bench in benches:
            for each in _results(name, bench):
                cells = (each.work, bench.database, each.goal, each.figure, each.peer)
                print("|", " | ".join([*cells, VERDICTS[each.met]]), "|", flush=True)
                missed |= each.met is False
    return int(missed)


def _results(name: str, bench: Bench) -> list[Result]:
    """In a process of its own, since a command's peak memory starts from its parent's."""
    started = time.perf_counter()
    with ProcessPoolExecutor(1, get_context("spawn")) as apart:
        results = apart.submit(measure, name, bench).result()
    say(f"{name} on {bench.database} took {time.perf_counter() - started:.0f} s")
    return results


def _options() -> Namespace:
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    names = f"by default {', '.join(GOALS)}; also {', '.join(OTHERS)}"
    parser.add_argument("names", nargs="*", metavar="NAME", help=names)
    parser.add_argument("--scale", type=float, default=1, help="a share of the goals' sizes")
    parser.add_argument("--postgres", default="", metavar="URL", help="where it may make databases")
    parser.add_argument("--only", choices=("sqlite", "postgresql"))
    cache = (
        Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "closemark-benchmarks"
    )
    parser.add_argument("--cache", type=Path, default=cache, help="default: %(default)s")
    parser.add_argument("--forget", action="store_true", help="remove the kept desks, and stop")
    options = parser.parse_args()
    if unknown := set(options.names).difference(GOALS, OTHERS):
        parser.error(f"There is no benchmark {min(unknown)}. They are: {names}.")
    if options.only == "postgresql" and not options.postgres:
        parser.error("Give the server's address with --postgres.")
    if not 0 < options.scale <= 1:
        parser.error("Give --scale a number above 0, and at most 1.")
    return options


def _hardware(server_url: str) -> str:
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    software = [f"Python {platform.python_version()}", f"SQLite {sqlite3.sqlite_version}"]
    if server_url:
        try:
            with closing(psycopg2.connect(server_url)) as server:
                software.append("PostgreSQL {}.{}".format(*divmod(server.server_version, 10_000)))
        except psycopg2.Error as error:
            sys.exit(f"Cannot reach PostgreSQL. Check --postgres.\n{error}")
    return (
        f"{os.cpu_count()} cores of {_processor()}, {memory:.0f} GB, {platform.system()}; "
        f"{', '.join(software)}. Load before the run: {os.getloadavg()[0]:.1f}."
    )


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    for line in info.read_text().splitlines() if info.exists() else []:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.machine()


if __name__ == "__main__":
    sys.exit(main())
