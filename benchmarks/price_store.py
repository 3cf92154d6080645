"""A store of over five million prices, which the page and export benchmarks share.

The database makes the rows itself, in the order in which ten years of issues would have stored
them. They have no ledger entries, which neither benchmark reads.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, timedelta

from benchmarks.desks import Desk
from benchmarks.harness import Bench

REPORT = "lng-daily"
DAYS = 2_500
WIDE_PERIODS = 2_000  # so that one series holds five million prices
CURVES, CURVE_PERIODS = 20, 12

FILL = """
INSERT INTO market_data_price
    (sequence, series, date, period, revision, value, low, high, key, judgement, note, origin,
    published_at)
SELECT days.number * %(slots)s + slots.number + 1, series, day, period, 1,
    (5 + days.number / 200) || '.' || (100 + (days.number * 37 + slots.number * 11) %% 900),
    NULL, NULL, 'T', false, '', 'published', at
FROM days CROSS JOIN slots ORDER BY days.number, slots.number
"""


@dataclass(frozen=True)
class Store:
    token: str  # a subscriber's, whose entitlement has dates
    wide: str  # the series with most of the prices
    spot: str  # one with a price a day
    curves: list[str]
    wide_prices: int
    prices: int


@contextmanager
def price_store(bench: Bench) -> Iterator[tuple[Desk, Store]]:
    periods = bench.scaled(WIDE_PERIODS)

    def build(desk: Desk) -> None:
        desk.run("init")
        desk.call("benchmarks.price_store:fill", periods)

    with bench.kept_desk(f"prices-{periods}", build) as desk:
        yield desk, desk.call("benchmarks.price_store:describe", periods)


def fill(periods: int) -> None:
    from django.db import connection, transaction

    from common import triggers

    wide, spot, *curves = _codes()
    months = [f"{2017 + n // 12}-{n % 12 + 1:02}" for n in range(max(periods, CURVE_PERIODS))]
    slots = [(spot, ""), *((wide, month) for month in months[:periods])]
    slots += [(code, month) for code in curves for month in months[:CURVE_PERIODS]]
    days = [date(2016, 1, 4) + timedelta(n // 5 * 7 + n % 5) for n in range(DAYS)]
    _subscribe(days[0])
    triggers.remove()
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("CREATE TEMP TABLE days (number int PRIMARY KEY, day date, at timestamptz)")
        cursor.execute("CREATE TEMP TABLE slots (number int PRIMARY KEY, series text, period text)")
        cursor.executemany(
            "INSERT INTO days VALUES (%s, %s, %s)",
            [(n, day, f"{day} 17:30:00.{100_001 + n}") for n, day in enumerate(days)],
        )
        cursor.executemany(
            "INSERT INTO slots VALUES (%s, %s, %s)", [(n, *slot) for n, slot in enumerate(slots)]
        )
        cursor.execute(FILL, {"slots": len(slots)})
    triggers.install()
    if connection.vendor == "postgresql":  # as the server would soon do by itself
        connection.cursor().execute("VACUUM ANALYZE market_data_price")


def describe(periods: int) -> Store:
    from django.utils import timezone

    from accounts.selectors import user_named
    from accounts.services.tokens import issue_token
    from market_data.price_query import latest_stored

    token = issue_token(actor=None, now=timezone.now(), user=user_named("client"), name="Benchmark")
    wide, spot, *curves = _codes()
    return Store(token, wide, spot, curves, periods * DAYS, latest_stored()[0])


def _codes() -> list[str]:
    from catalogue.definitions import Reference
    from catalogue.selectors import catalogue_on

    catalogue = catalogue_on(date.max)
    listed = catalogue.find_report(REPORT).series
    own = [code for code in listed if not isinstance(catalogue.series[code], Reference)]
    return sorted(own)[: 2 + CURVES]


def _subscribe(start: date) -> None:
    from django.utils import timezone

    from accounts.services.people import add_user, organisation_named
    from publishing.services.entitlements import entitle

    now = timezone.now()
    admin = add_user(actor=None, now=now, username="admin", roles=["admin"])
    client = organisation_named(actor=admin, now=now, name="Invented client")
    entitle(actor=admin, now=now, organisation=client, report=REPORT, start_date=start)
    add_user(actor=admin, now=now, username="client", roles=["subscriber"], organisation=client)
