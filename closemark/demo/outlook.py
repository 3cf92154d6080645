"""Invented hub prices for the reports' tables: long curves, and the months that have settled."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta

from accounts.models import User
from catalogue.book import Catalogue
from catalogue.selectors import catalogue_on
from closemark.demo.store import Quote, add_references
from closemark.demo.world import drift, rounded, season, spot_rate
from methodology.periods import periods_on
from methodology.rules import PeriodRule

# Each series' level, and the market whose drift it shares.
CURVES = {"nbp": (84.0, "gas"), "nbp-futures": (84.9, "gas"), "henry-hub-futures": (3.6, "us gas")}
OTHER_HUBS = {"peg-nord": 32.1, "psv": 34.6, "aoc": 33.3}
RATES = ("fx-eurusd", "fx-gbpusd")
MONTHS = 18


def import_outlook(actor: User, now: datetime, day: date) -> None:
    catalogue = catalogue_on(day)
    before = catalogue.calendars["england"].working_day_before(day)
    quotes = [*_settled(catalogue, day), *_forward(before), *_forward(day), *_closing_rates(day)]
    add_references(actor, quotes, now)


def _forward(day: date) -> Iterator[Quote]:
    for month in periods_on(PeriodRule("months", 1, MONTHS), day):
        for code, (level, market) in CURVES.items():
            yield _quote(code, day, month.label, level * season(month.label), market)
    for kind in ("quarters", "seasons", "years"):
        for period in periods_on(PeriodRule(kind, 1, 3), day):
            shape = 1 if kind == "years" else season(period.label)
            fall = 1 - (period.start - day).days / 15_000
            yield _quote("nbp", day, period.label, CURVES["nbp"][0] * shape * fall, "gas")
    [front] = periods_on(PeriodRule("months", 1, 1), day)
    for code, level in OTHER_HUBS.items():
        yield _quote(code, day, front.label, level * season(front.label), "gas")


def _settled(catalogue: Catalogue, day: date) -> Iterator[Quote]:
    for month in periods_on(PeriodRule("months", 1 - MONTHS, 0), day):
        last = catalogue.calendars["england"].working_day_before(month.start)
        yield "fx-gbpusd", last, "spot", rounded(spot_rate("fx-gbpusd", last), 4)
        for code, (level, market) in CURVES.items():
            futures, on = catalogue.find_reference(code).futures, last
            if futures:
                on = futures.last_trading_day(month.label, catalogue.calendars[futures.calendar])
            yield _quote(code, on, month.label, level * season(month.label), market)
        if month.end + timedelta(25) < day:
            yield _quote("us-lng-import", month.start, "", 7.4 * season(month.label), "us imports")


def _closing_rates(day: date) -> Iterator[Quote]:
    return ((code, day, "close", rounded(spot_rate(code, day) * 1.0004, 4)) for code in RATES)


def _quote(code: str, day: date, period: str, level: float, market: str) -> Quote:
    return code, day, period, rounded(level * drift(market, day), 3)
