"""Invented hub prices for the reports' tables: long curves, and the months that have settled."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta

from accounts.models import User
from catalogue.book import Catalogue
from catalogue.selectors import catalogue_on
from closemark.demo.world import drift, rounded, season
from market_data.models import Origin, Price
from market_data.services.store import NewPrice, append_prices
from methodology.periods import periods_on
from methodology.rules import PeriodRule

PROVIDER = "Sanderling Prices (invented)"
# Each series' level, and the market whose drift it shares.
CURVES = {"nbp": (84.0, "gas"), "nbp-futures": (84.9, "gas"), "henry-hub-futures": (3.6, "us gas")}
OTHER_HUBS = {"peg-nord": 32.1, "psv": 34.6, "aoc": 33.3}
RATES = {"fx-eurusd": 1.15, "fx-gbpusd": 1.31}
MONTHS = 18
Quote = tuple[str, date, str, float]


def import_outlook(actor: User, now: datetime, day: date) -> None:
    """Adds only what nobody has imported."""
    catalogue = catalogue_on(day)
    before = catalogue.calendars["england"].working_day_before(day)
    quotes = [*_settled(catalogue, day), *_forward(before), *_forward(day), *_closing_rates(day)]
    stored = Price.objects.filter(series__in={quote[0] for quote in quotes})
    known = set(stored.values_list("series", "date", "period"))
    new = {
        quote[:3]: NewPrice(
            *quote[:3],
            revision=1,
            value=rounded(quote[3], 4 if quote[0] in RATES else 3),
            note=PROVIDER,
            origin=Origin.REFERENCE.value,
        )
        for quote in quotes
        if quote[:3] not in known
    }
    reason = "From an invented provider"
    append_prices([*new.values()], "prices.imported", actor=actor, now=now, reason=reason)


def _forward(day: date) -> Iterator[Quote]:
    for month in periods_on(PeriodRule("months", 1, MONTHS), day):
        for code, (level, market) in CURVES.items():
            yield code, day, month.label, level * season(month.label) * drift(market, day)
    for kind in ("quarters", "seasons", "years"):
        for period in periods_on(PeriodRule(kind, 1, 3), day):
            shape = 1 if kind == "years" else season(period.label)
            fall = 1 - (period.start - day).days / 15_000
            yield "nbp", day, period.label, CURVES["nbp"][0] * shape * fall * drift("gas", day)
    [front] = periods_on(PeriodRule("months", 1, 1), day)
    for code, level in OTHER_HUBS.items():
        yield code, day, front.label, level * season(front.label) * drift("gas", day)


def _settled(catalogue: Catalogue, day: date) -> Iterator[Quote]:
    for month in periods_on(PeriodRule("months", 1 - MONTHS, 0), day):
        last = catalogue.calendars["england"].working_day_before(month.start)
        yield "fx-gbpusd", last, "spot", _rate("fx-gbpusd", last)
        for code, (level, market) in CURVES.items():
            futures, on = catalogue.find_reference(code).futures, last
            if futures:
                on = futures.last_trading_day(month.label, catalogue.calendars[futures.calendar])
            yield code, on, month.label, level * season(month.label) * drift(market, on)
        if month.end + timedelta(25) < day:
            realised = 7.4 * season(month.label) * drift("us imports", month.start)
            yield "us-lng-import", month.start, "", realised


def _closing_rates(day: date) -> Iterator[Quote]:
    return ((code, day, "close", _rate(code, day) * 1.0004) for code in RATES)


def _rate(code: str, day: date) -> float:
    return RATES[code] * (1 + (drift(code, day) - 1) / 8)
