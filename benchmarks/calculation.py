"""Times an issue's calculation and its proposals, on a demo desk of its own.

python benchmarks/calculation.py
"""

import os
import sys
import tempfile
import time
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from statistics import median

import django

RUNS = 5


def measure(name: str, work: Callable[[], object]) -> None:
    from django.db import connection
    from django.test.utils import CaptureQueriesContext

    with CaptureQueriesContext(connection) as queries:
        work()
    count, timings = len(queries), []
    for _ in range(RUNS):
        start = time.perf_counter(), time.process_time()
        work()
        timings.append((time.perf_counter() - start[0], time.process_time() - start[1]))
    elapsed, busy = (1000 * median(each) for each in zip(*timings, strict=True))
    print(f"{name:<42}{elapsed:6.0f} ms{busy:6.0f} ms of CPU{count:4} queries")


def main() -> None:
    from django.core.management import call_command

    from assessments.calculation import gather
    from assessments.day import Day
    from catalogue.selectors import catalogue_on
    from closemark.demo.build import build_demo
    from methodology.graph import calculate
    from publishing.models import Edition

    now = datetime.now(UTC)
    call_command("migrate", verbosity=0)
    build_demo(now=now, days=1)
    on = Edition.objects.latest("date").date
    catalogue = catalogue_on(on)
    report = catalogue.reports["lng-daily"]
    results = calculate(gather(catalogue, report.series, on))
    values = [result.value for periods in results.values() for result in periods]
    print(f"{len(values)} calculated values, of which {values.count(None)} are n/a")
    routes = [code for code in report.series if code.startswith("shipping-")]
    for name, codes in (("One route", routes[:1]), ("Every route", routes), ("", report.series)):
        measure(name or "A whole issue", lambda c=codes: calculate(gather(catalogue, c, on)))
    following = catalogue.calendars[report.schedule.calendar].working_day_after(on)
    markets = catalogue.markets_of(report)
    measure("Every market of a board", lambda: Day(following, now).markets(markets))
    for code in ("lng-des-japan", "lng-fob-us-gulf"):
        measure(f"The proposal for {code}", lambda c=code: Day(following, now).market(c))


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parent.parent))
    with tempfile.TemporaryDirectory() as home:
        os.environ.pop("DATABASE_URL", None)  # never a real desk's
        os.environ.update(CLOSEMARK_HOME=home, DJANGO_SETTINGS_MODULE="closemark.settings")
        django.setup()
        main()
