"""A 1,000-row page of `prices/`, against Datasette serving the same rows to anyone.

Datasette gets every advantage: a SQLite file of only the series asked for, already joined to their
units and clustered in the order asked for, with no count and no facets. It is timed in two shapes,
rows as objects like ours and rows as lists, and the quicker stands.
"""

import json
import socket
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from statistics import median
from urllib.parse import urlsplit

from benchmarks.desks import Failed
from benchmarks.harness import Bench, Result
from benchmarks.price_store import price_store
from benchmarks.web import Client

ROUNDS, WARMING = 100, 15
OURS = "/api/v1/prices/?series="
LONGEST = "&limit=10000"
THEIRS = "/peer/prices.json?_size=1000&_nocount=1&_nofacet=1&_nosuggest=1"
SHAPES = ("objects", "arrays")

Row = dict[str, object]


def run(bench: Bench) -> Iterator[Result]:
    if not find_spec("datasette"):
        raise Failed("Datasette is missing. Run: bin/install requirements-benchmarks.txt")
    with price_store(bench) as (desk, store), desk.serve() as server:
        ours = Client(server.address, store.token)
        several = ",".join(store.curves[:3])
        [(history, _)] = _pages(ours, OURS + store.spot + LONGEST)
        pages = list(_pages(ours, OURS + several + LONGEST))
        rows = history + [row for page, _ in pages for row in page]
        (before, _), (_, deep) = pages[-2:]
        place = ",".join(str(before[-1][name]) for name in ("series", "date", "period"))
        month = "2024-01-01", "2024-02-29"
        cases = {
            "one series' history": (OURS + store.spot, f"&series={store.spot}"),
            "three series over two months": (
                f"{OURS}{several}&from={month[0]}&to={month[1]}",
                f"&series__in={several}&date__gte={month[0]}&date__lte={month[1]}",
            ),
            "three series, 80,000 rows in": (
                deep.replace(LONGEST, ""),
                f"&series__in={several}&_next={place}",
            ),
        }
        with _datasette(rows) as theirs:
            for case, (our_path, their_filter) in cases.items():
                own, objects, arrays = _race(ours, our_path, theirs, THEIRS + their_filter)
                yield Result(
                    work=f"1,000 of {store.prices:,} prices by the API: {case}",
                    goal="no slower than Datasette",
                    figure=f"{1000 * own:.1f} ms",
                    peer=f"Datasette: {1000 * objects:.1f} ms, or {1000 * arrays:.1f} as lists",
                    met=own <= min(objects, arrays),
                )


def _pages(client: Client, path: str) -> Iterator[tuple[list[Row], str]]:
    while path:
        page = json.loads(client.get(path).body)
        yield page["results"], path
        path = page["next"] and urlsplit(page["next"])._replace(scheme="", netloc="").geturl()


def _race(ours: Client, our_path: str, theirs: Client, their_path: str) -> list[float]:
    """Our median time and theirs in each shape, of requests made in turn."""
    rows = json.loads(ours.get(our_path).body)["results"]
    peer_rows = json.loads(theirs.get(f"{their_path}&_shape=objects").body)["rows"]
    if len(rows) != 1_000 or list(map(_keyed, rows)) != peer_rows:
        raise Failed(f"Datasette and {our_path} did not give the same 1,000 rows.")
    requests = [(ours, our_path), *((theirs, f"{their_path}&_shape={each}") for each in SHAPES)]
    rounds = [
        [client.get(path).seconds for client, path in requests] for _ in range(WARMING + ROUNDS)
    ]
    return list(map(median, zip(*rounds[WARMING:], strict=True)))


def _keyed(row: Row) -> Row:
    return row | {"period": row["period"] or ""}  # no part of a key can be null


@contextmanager
def _datasette(rows: list[Row]) -> Iterator[Client]:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "peer.db"
        _store(rows, file)
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        command = [sys.executable, "-m", "datasette", "--immutable", file, "--port", str(port)]
        quiet = subprocess.DEVNULL
        with subprocess.Popen(command, stdout=quiet, stderr=quiet) as process:
            try:
                _wait_for(port, process)
                yield Client(f"http://127.0.0.1:{port}")
            finally:
                process.terminate()


def _store(rows: list[Row], file: Path) -> None:
    columns = ", ".join(f"{name} {'int' if name == 'revision' else 'text'}" for name in rows[0])
    slots = ", ".join(f":{name}" for name in rows[0])
    with closing(sqlite3.connect(file)) as peer, peer:
        peer.execute(
            f"CREATE TABLE prices ({columns}, PRIMARY KEY (series, date, period)) WITHOUT ROWID"
        )
        peer.executemany(f"INSERT INTO prices VALUES ({slots})", map(_keyed, rows))
        peer.execute("ANALYZE")


def _wait_for(port: int, process: subprocess.Popen[bytes]) -> None:
    while process.poll() is None:
        with suppress(ConnectionRefusedError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)
    raise Failed("Datasette did not start.")
