"""Times `closemark verify` over a year."""

import json
import random
import sys
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from decimal import Decimal

from benchmarks.harness import Bench, Result

START = datetime(2024, 1, 1, 9, tzinfo=UTC)
DAYS = 250
PRICES_A_DAY = 5500
OBSERVATIONS_A_DAY = 400
PERIODS = [f"2025-{month:02}" for month in range(1, 11)]


def run(bench: Bench) -> Iterator[Result]:
    summary = "{entries:,} entries and {records:,} records"
    yield timed(bench, "verify", "benchmarks.verify:build", summary)


def timed(bench: Bench, command: str, builder: str, summary: str) -> Result:
    """`summary` is a format for the JSON that the command prints."""
    with bench.desk() as desk:
        desk.call(builder, bench.scaled(DAYS))
        used = desk.run(command, "--json")
    return Result(
        work=f"`{command}`: {summary.format_map(json.loads(used.output))}",
        figure=f"{used.seconds:.1f} s ({used.cpu_seconds:.1f} s of CPU), {used.megabytes:.0f} MB",
    )


def build(days: int) -> None:
    """Writes through the ledger and the price store, but skips assessing and rendering."""
    from django.core.management import call_command

    from accounts.services.people import add_user
    from audit import ledger, signing
    from common.terminal import progress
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
