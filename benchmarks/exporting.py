"""Five million prices, by each route that exports them, with the peak memory of its process.

Memory is the goal, so the routes run at the same time, and their times are longer than alone.
"""

import os
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from typing import IO, NamedTuple
from urllib.parse import urlsplit

from benchmarks.desks import Desk, Failed
from benchmarks.harness import Bench, Result
from benchmarks.price_store import Store, price_store

MOST_MEGABYTES = 200
PAUSE_SECONDS = 8  # long enough to fill the server's buffer


class Export(NamedTuple):
    rows: int
    seconds: float
    megabytes: float


def run(bench: Bench) -> Iterator[Result]:
    with price_store(bench) as (desk, store), ThreadPoolExecutor(3) as pool:
        routes = {
            "the API's CSV, to a client that pauses": pool.submit(_by_api, desk, store),
            "`prices --json`": pool.submit(_by_command, desk, store, "--json"),
            "`prices`": pool.submit(_by_command, desk, store),
        }
        for route, running in routes.items():
            rows, seconds, megabytes = running.result()
            if rows != store.wide_prices:
                raise Failed(f"{route} gave {rows:,} prices of {store.wide_prices:,}.")
            yield Result(
                work=f"Exporting {rows:,} prices: {route}",
                goal=f"within {MOST_MEGABYTES} MB",
                figure=f"{megabytes:.0f} MB, in {seconds:.0f} s",
                met=megabytes <= MOST_MEGABYTES,
            )


def _by_api(desk: Desk, store: Store) -> Export:
    """The desk must take a write while the client is not reading, or the command fails."""
    with (
        desk.serve() as server,
        closing(HTTPConnection(urlsplit(server.address).netloc, timeout=120)) as client,
    ):
        started = time.perf_counter()
        path = f"/api/v1/prices/?series={store.wide}&format=csv"
        client.request("GET", path, headers={"Authorization": f"Bearer {store.token}"})
        reply = client.getresponse()
        time.sleep(PAUSE_SECONDS)
        desk.run("token", "client")
        rows = _count(reply, b"\n") - 1
        return Export(rows, time.perf_counter() - started, _peak_megabytes(server.pid))


def _by_command(desk: Desk, store: Store, *options: str) -> Export:
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as output, ThreadPoolExecutor(1) as pool:
        counted = pool.submit(_count, output, b"}" if options else b"\n")
        with os.fdopen(writing, "wb") as sink:
            usage = desk.run("prices", store.wide, *options, stdout=sink)
        headings = 0 if options else 1
        return Export(counted.result() - headings, usage.seconds, usage.megabytes)


def _count(stream: IO[bytes], ending: bytes) -> int:
    return sum(chunk.count(ending) for chunk in iter(lambda: stream.read(2**20), b""))


def _peak_megabytes(pid: int) -> float:
    status = Path(f"/proc/{pid}/status")
    if not status.exists():
        raise Failed("A running server's peak memory can be read only on Linux.")
    return int(status.read_text().partition("VmHWM:")[2].split()[0]) / 2**10
