"""Invents days of signatures, editions and prices for benchmarks/replay.py."""

import random
import sys
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from itertools import count, islice

from django.core.management import call_command
from msgspec.structs import replace

from accounts.models import User
from accounts.services.people import add_user
from assessments.day import Day
from assessments.market import Market
from assessments.models import Signature
from assessments.prices.calculation import gather
from catalogue.book import Catalogue
from catalogue.definitions import Reference
from catalogue.selectors import catalogue_on
from catalogue.timetable import series_due
from common.canonical import canonical
from common.terminal import progress
from common.transactions import writing
from market_data.models import Origin
from market_data.prices import prices_on, readings
from market_data.services.store import NewPrice, append_prices
from methodology.assess import METHOD_VERSION, assess
from methodology.currency import POINTS
from methodology.graph import calculate
from methodology.inputs import Kind, Row
from methodology.periods import assessed_periods
from publishing.models import Edition

START = date(2018, 1, 2)
KINDS: tuple[Kind, ...] = ("deal", "deal", "bid", "offer", "bid", "offer")  # in each market
MONTHS_AHEAD = 84


def publish_days(days: int) -> None:
    random.seed(1)
    call_command("init", stdout=sys.stderr)
    weekdays = (on for n in count() if (on := START + timedelta(n)).weekday() < 5)
    editor = add_user(actor=None, now=_evening(START), username="editor", roles=["editor"])
    catalogue = catalogue_on(START)
    for month in range(1, 13):  # for the formulas that average the past
        earlier = list(_references(catalogue, date(START.year - 1, month, 1)))
        append_prices(earlier, "prices.imported", actor=editor, now=_evening(START))
    for on in progress(list(islice(weekdays, days)), "Inventing days"):
        with writing():
            _publish(Day(on, _evening(on)), editor)


def _evening(on: date) -> datetime:
    return datetime.combine(on, time(23, 59), UTC)


def _publish(day: Day, editor: User) -> None:
    def store(prices: list[NewPrice]) -> None:
        append_prices(prices, "prices.published", actor=editor, now=day.now)

    catalogue, on = day.catalogue, day.date
    store(list(_references(catalogue, on)))
    signed = {code: _sign(day.market(code), day, editor) for code in day.series}
    store([price for _, prices in signed.values() for price in prices])
    assessed = {
        code: readings(found.values(), catalogue.series[code].unit)
        for code, found in prices_on(list(signed), on).items()
    }
    for report in catalogue.enabled_reports:
        due = series_due(catalogue, report, on)
        signatures = {code: signed[code][0].pk for code in due if code in signed}
        snapshot = gather(catalogue, due, on, assessed)
        own = set(due) - prices_on(due, on).keys()
        store(
            [
                NewPrice(code, on, each.period, 1, each.value, each.low, each.high)
                for code, results in calculate(snapshot).items()
                for each in results
                if code in own
            ]
        )
        Edition.objects.create(
            report=report.code,
            date=on,
            revision=1,
            published_at=day.now,
            catalogue_version=catalogue.version,
            signatures=signatures,
            inputs=canonical(snapshot),
            document="{}",
        )


def _references(catalogue: Catalogue, on: date) -> Iterator[NewPrice]:
    first = 12 * on.year + on.month - 1
    months = [f"{n // 12}-{n % 12 + 1:02}" for n in range(first, first + MONTHS_AHEAD)]
    shapes = {"none": [""], "points": list(POINTS)}
    for code, series in catalogue.series.items():
        if isinstance(series, Reference) and (on.day == 1 or not series.monthly):
            for period in {label for each in series.periods for label in shapes.get(each, months)}:
                yield NewPrice(code, on, period, 1, _price(), origin=Origin.REFERENCE.value)


def _sign(market: Market, day: Day, editor: User) -> tuple[Signature, list[NewPrice]]:
    at = market.window.closes_at - timedelta(minutes=5)
    labels = [period.label for period in assessed_periods(market.series.rules, day.date)]
    rows = tuple(
        Row(
            id=number,
            kind=kind,
            period=random.choice(labels),
            price=_price() + {"bid": -1, "offer": 1}.get(kind, 0),
            source=str(number),
            confirmed=True,
            firm=True,
            time=at,
            received=at,
        )
        for number, kind in enumerate(KINDS)
    )
    # Not from today's other markets, whose own rows are invented here too.
    inputs = replace(market.inputs, rows=rows, related={}, netbacks={})
    outcome = assess(inputs)
    signature = Signature.objects.create(
        series=market.code,
        date=day.date,
        revision=1,
        signed_by=editor,
        signed_at=day.now,
        catalogue_version=day.catalogue.version,
        method_version=METHOD_VERSION,
        inputs=canonical(inputs),
        outcome=canonical(outcome),
    )
    return signature, [
        NewPrice(
            market.code, day.date, v.period, 1, v.value, v.low, v.high, v.key or "", v.judgement
        )
        for v in outcome.values
    ]


def _price() -> Decimal:
    return Decimal(random.randrange(4950, 5050)).scaleb(-2)
