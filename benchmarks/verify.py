"""Times `closemark verify` on an invented desk, and measures its peak memory.

    python benchmarks/verify.py              # a year: 250 days
    python benchmarks/verify.py --days 5

The desk is in a temporary folder. For PostgreSQL, give --database-url an empty database.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from multiprocessing import get_context
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
START = datetime(2024, 1, 1, 9, tzinfo=UTC)
PRICES_A_DAY = 5500
OBSERVATIONS_A_DAY = 400
PERIODS = [f"2025-{month:02}" for month in range(1, 11)]


def build(days: int) -> None:
    """Writes through the ledger and the price store, but skips assessing and rendering."""
    sys.path.insert(0, str(ROOT))
    import django

    django.setup()
    from django.core.management import call_command

    from accounts.services.people import add_user
    from audit import ledger, signing
    from common.commands import progress
    from common.transactions import writing
    from market_data.models import Observation
    from market_data.services.store import NewPrice, append_prices
    from sources.services.companies import add_company

    call_command("init", stdout=sys.stderr)
    editor = add_user(actor=None, now=START, username="editor", roles=["editor"])
    source = add_company(actor=editor, now=START, name="Invented", type="trader")
    deal = {"series": "series-0", "kind": "deal", "period": PERIODS[0], "unit": "USD/MMBtu"}
    for day in progress(range(days), "Inventing days"):
        now = START + timedelta(days=day)
        times = {"time": now, "received": now, "recorded_at": now}
        prices = [
            NewPrice(f"series-{number}", now.date(), period, 1, _price())
            for number in range(PRICES_A_DAY // len(PERIODS))
            for period in PERIODS
        ]
        with writing():
            for _ in range(OBSERVATIONS_A_DAY):
                row = Observation(price=_price(), source=source, entered_by=editor, **deal, **times)
                ledger.save(row, "observation.recorded", actor=editor, now=now)
            append_prices(prices, "prices.published", actor=editor, now=now)
            signing.sign_checkpoint(now=now)


def _price() -> Decimal:
    return Decimal(random.randrange(5000, 15000)).scaleb(-3)


def measure() -> None:
    started = time.perf_counter()
    command = [sys.executable, str(ROOT / "manage.py"), "verify", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read() if process.stdout else b""
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    if status:
        sys.exit("verify failed.")
    outcome = json.loads(output)
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"{outcome['entries']:,} entries and {outcome['records']:,} records")
    print(f"{seconds:.1f} s ({usage.ru_utime + usage.ru_stime:.1f} s of CPU), {megabytes:.0f} MB")


def main() -> None:
    parser = ArgumentParser(description="Times `closemark verify` on an invented desk.")
    parser.add_argument("--days", type=int, default=250)
    parser.add_argument("--database-url", default="")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(
            CLOSEMARK_HOME=home,
            CLOSEMARK_SIGNING_KEY="",
            DATABASE_URL=options.database_url,
            DJANGO_SETTINGS_MODULE="closemark.settings",
        )
        # Apart, since a child's peak memory starts from its parent's.
        builder = get_context("spawn").Process(target=build, args=[options.days])
        builder.start()
        builder.join()
        if builder.exitcode:
            sys.exit("The desk could not be built.")
        measure()


if __name__ == "__main__":
    main()
