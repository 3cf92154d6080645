"""Times an issue's calculation and its proposals, on a demo desk of its own.

The day of every report is timed on a new desk, so its unsigned contract prices are n/a.
"""

import time
from collections.abc import Callable, Iterator
from datetime import UTC, date, datetime, timedelta
from statistics import median

from benchmarks.harness import Bench, Result, say

RUNS = 5


def measure(name: str, work: Callable[[], object]) -> Result:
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
    return Result(name, f"{elapsed:.0f} ms ({busy:.0f} ms of CPU), {count} queries")


def invented_rows(on: date) -> Iterator[str]:
    """A price for everything that a formula reads, with 200 days of each futures curve."""
    from catalogue.calculated import front_months
    from catalogue.definitions import Reference
    from catalogue.selectors import catalogue_on
    from catalogue.timetable import periods_of
    from methodology.currency import POINTS
    from methodology.periods import add_months, month_label

    catalogue = catalogue_on(on)
    days = catalogue.calendars["england"].working_days(on - timedelta(290), on)
    for code, series in catalogue.series.items():
        if code in catalogue.assessed:
            for day in days[-6:]:
                yield from (f"{code},{day},{each.label},9.5" for each in periods_of(series, day))
        elif code in ("brent-futures", "henry-hub-futures"):
            for day in days:
                months = front_months(catalogue, code, day, 84 if day in days[-3:] else 3)
                yield from (f"{code},{day},{m},{50 + n / 8}" for n, m in enumerate(months))
        elif code in catalogue.exchange_rates.values():
            for day in days[-2:]:
                yield from (f"{code},{day},{p},1.{200 + n}" for n, p in enumerate(POINTS))
        elif isinstance(series, Reference) and not series.monthly:
            months = [month_label(add_months(on, ahead)) for ahead in range(26)]
            labels = [""] * ("none" in series.periods) + months * (series.periods != ("none",))
            yield from (f"{code},{day},{label},45" for day in days[-2:] for label in labels)


def every_report(now: datetime) -> Iterator[Result]:
    """Each series of each report, as if all were due on one day."""
    import msgspec

    from assessments.prices.calculation import gather
    from catalogue.selectors import catalogue_on
    from catalogue.timetable import dates_from
    from market_data.services.price_imports import import_prices, read_price_file
    from methodology.graph import calculate

    catalogue = catalogue_on(now.date())
    on = next(dates_from(catalogue, catalogue.reports["jet-weekly"].schedule, now.date()))
    text = "\n".join(["series,date,period,value", *invented_rows(on), ""])
    rows = read_price_file(text.encode(), series=None)
    import_prices(actor=None, now=now, file=rows, origin="a benchmark")
    reports = catalogue.reports.values()

    def day() -> list[dict]:
        return [calculate(gather(catalogue, report.series, on)) for report in reports]

    values = [each.value for results in day() for row in results.values() for each in row]
    say(f"{on}: {len(values)} calculated values, of which {values.count(None)} are n/a")
    yield measure("A day of every report", day)
    for report in reports:
        snapshot = gather(catalogue, report.series, on, shown=report.shows)
        size = len(msgspec.json.encode(snapshot)) // 1000
        yield measure(f"{report.code}, from {size} kB", lambda s=snapshot: calculate(s))


def daily_report(now: datetime) -> Iterator[Result]:
    from assessments.day import Day
    from assessments.prices.calculation import gather
    from catalogue.selectors import catalogue_on
    from closemark.demo.build import build_demo
    from methodology.graph import calculate
    from publishing.models import Edition

    build_demo(now=now, days=1)
    on = Edition.objects.filter(report="lng-daily").latest("date").date
    catalogue = catalogue_on(on)
    report = catalogue.reports["lng-daily"]
    results = calculate(gather(catalogue, report.series, on))
    values = [result.value for periods in results.values() for result in periods]
    say(f"{len(values)} calculated values, of which {values.count(None)} are n/a")
    routes = [code for code in report.series if code.startswith("shipping-")]
    for name, codes in (("One route", routes[:1]), ("Every route", routes), ("", report.series)):
        yield measure(name or "A whole issue", lambda c=codes: calculate(gather(catalogue, c, on)))
    following = catalogue.calendars[report.schedule.calendar].working_day_after(on)
    markets = catalogue.markets_of(report)
    yield measure("Every market of a board", lambda: Day(following, now).markets(markets))
    for code in ("lng-des-japan", "lng-fob-us-gulf"):
        yield measure(f"The proposal for {code}", lambda c=code: Day(following, now).market(c))


def measure_all() -> list[Result]:
    from catalogue.services import set_up_desk
    from closemark.demo.database import start_afresh

    now = datetime.now(UTC)
    start_afresh()
    results = list(daily_report(now))
    start_afresh()
    set_up_desk(now=now)
    return [*results, *every_report(now)]


def run(bench: Bench) -> Iterator[Result]:
    with bench.desk() as desk:
        yield from desk.call("benchmarks.calculation:measure_all")
