"""`import_prices` on a CSV file, against django-simple-history's `bulk_create_with_history`.

Each is timed from inside a started process to its commit, into an empty table of the same
database. Ours reads and checks the file. The peer is handed the values.
"""

import io
import random
import tempfile
import time
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

from benchmarks.desks import Failed
from benchmarks.harness import Bench, Result

PRICES = 100_000
TIMES = 3
SERIES = "ttf"
MONTHS = 24


def run(bench: Bench) -> Iterator[Result]:
    count = bench.scaled(PRICES)
    with bench.desk() as desk:
        desk.run("init")
        own = desk.call("benchmarks.importing:time_import", count)
        desk.run("verify")
        peer = desk.call("benchmarks.importing:time_peer", count)
    yield Result(
        work=f"Importing {count:,} prices, audited",
        goal=f"{TIMES} times the rate of django-simple-history",
        figure=f"{own:.1f} s: {peer / own:.1f} times",
        peer=f"bulk_create_with_history: {peer:.1f} s",
        met=peer / own >= TIMES,
    )


def quotes(count: int) -> Iterator[tuple[date, str, Decimal]]:
    """A forward curve for each day, of invented prices that seldom repeat."""
    chance = random.Random(1)
    for number in range(count):
        day = date(2010, 1, 1) + timedelta(number // MONTHS)
        year, month = divmod(day.year * 12 + day.month + number % MONTHS, 12)
        yield day, f"{year}-{month + 1:02}", Decimal(chance.randrange(5_000, 150_000)).scaleb(-3)


def time_import(count: int) -> float:
    from django.core.management import call_command

    from market_data.models import Price

    lines = [f"{SERIES},{day},{period},{value}\n" for day, period, value in quotes(count)]
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "prices.csv"
        file.write_text("series,date,period,value\n" + "".join(lines))
        started = time.perf_counter()
        call_command("import_prices", str(file), stdout=io.StringIO())
        seconds = time.perf_counter() - started
    if Price.objects.count() != count:
        raise Failed("The import did not store every price.")
    return seconds


def time_peer(count: int) -> float:
    from django.db import connection
    from django.utils import timezone
    from simple_history.utils import bulk_create_with_history

    from benchmarks.importing_peer import PeerPrice

    with connection.schema_editor() as editor:
        editor.create_model(PeerPrice)
        editor.create_model(PeerPrice.history.model)
    given, now = list(quotes(count)), timezone.now()
    same = {"series": SERIES, "revision": 1, "origin": "reference", "published_at": now}
    started = time.perf_counter()
    prices = [PeerPrice(date=day, period=each, value=value, **same) for day, each, value in given]
    bulk_create_with_history(prices, PeerPrice, batch_size=1_000, default_date=now)
    seconds = time.perf_counter() - started
    if PeerPrice.history.count() != count:
        raise Failed("The peer did not store every price.")
    return seconds
