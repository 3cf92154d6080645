"""Builds an invented desk in a temporary folder, and times one command on it."""

import json
import os
import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser
from collections.abc import Callable
from multiprocessing import get_context
from pathlib import Path

import django

ROOT = Path(__file__).resolve().parent.parent


def benchmark(command: str, build: Callable[[int], None], summary: str) -> None:
    """`summary` is a format for the JSON that the command prints."""
    parser = ArgumentParser(description=f"Times `closemark {command}` on an invented desk.")
    parser.add_argument("--days", type=int, default=250)
    parser.add_argument("--database-url", default="", help="an empty PostgreSQL database")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(
            CLOSEMARK_HOME=home,
            CLOSEMARK_SIGNING_KEY="",
            DATABASE_URL=options.database_url,
            DJANGO_SETTINGS_MODULE="closemark.settings",
        )
        # Apart, since a child's peak memory starts from its parent's.
        builder = get_context("spawn").Process(target=_build, args=[build, options.days])
        builder.start()
        builder.join()
        if builder.exitcode:
            sys.exit("The desk could not be built.")
        _measure(command, summary)


def _build(build: Callable[[int], None], days: int) -> None:
    django.setup()
    build(days)


def _measure(command: str, summary: str) -> None:
    started = time.perf_counter()
    arguments = [sys.executable, str(ROOT / "manage.py"), command, "--json"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE) as process:
        output = process.stdout.read() if process.stdout else b""
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    if status:
        sys.exit(f"{command} failed.")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(summary.format_map(json.loads(output)))
    print(f"{seconds:.1f} s ({usage.ru_utime + usage.ru_stime:.1f} s of CPU), {megabytes:.0f} MB")
