"""Invented reference prices, imported as a provider's file would be."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime, timedelta
from decimal import Decimal

from catalogue.book import Catalogue
from catalogue.calculated import front_months
from catalogue.timetable import is_issue
from closemark.demo import contracts
from closemark.demo.cast import Cast
from closemark.demo.diary import CONTRACTS, DAILY, WEEKLY, Entry
from closemark.demo.outlook import import_outlook
from closemark.demo.world import drift, rounded, season
from common.spreadsheets import csv_lines
from market_data.services.price_imports import import_prices, read_price_file
from methodology.currency import POINTS
from methodology.periods import periods_on
from methodology.rules import PeriodRule

Line = tuple[str, date, str, Decimal]  # series, date, period and value

HUBS = {"nbp": 84.0, "zeebrugge": 83.2, "ttf": 32.4}
# Spot, and the forward rate's rise in a year.
RATES = {"fx-eurusd": (1.15, 0.016), "fx-gbpusd": (1.31, -0.003), "fx-audusd": (0.66, 0.002)}
BUNKER_PORTS = {"singapore": 12, "houston": -6, "rotterdam": -14, "fujairah": 4}
BUNKER_GRADES = {"ifo380": 430, "ifo180": 462, "mdo": 655, "mgo": 690}
OIL = {"brent-dated": 72, "wti-spot": 68.5, "jet-singapore-spot": 88.1, "diesel-barge-nwe": 684}
FREIGHT = {"freight-augusta-rotterdam": 24.5, "freight-singapore-chiba": 19.6}
# The front contract's level, and how many contracts a long curve has.
FUTURES = {
    "brent-futures": (72.1, 78),
    "henry-hub-futures": (3.6, 78),
    "wti-futures": (68.4, 3),
    "gasoil-futures": (672, 3),
    "heating-oil-futures": (2.21, 3),
}
BRENT = "brent-futures"
SHORT = 7  # months
EXPIRED = PeriodRule("months", -9, 2)
# Only the latest issues print long curves, and they are most of a day's prices.
LONG_CURVES = timedelta(days=9)


class Provider:
    def __init__(self, cast: Cast, catalogue: Catalogue, now: datetime) -> None:
        self.cast = cast
        self.catalogue = catalogue
        self.long_from = now.date() - LONG_CURVES
        self.delivered: set[date] = set()
        self.history: set[tuple[str, date, str]] = set()
        self.fuelled: set[tuple[int, int]] = set()

    def deliver(self, day: date, now: datetime) -> None:
        """That day's prices, and those of the days that count as the day before it."""
        before = (self.catalogue.calendars[name] for name in ("england", "us-exchanges"))
        days = {day, *(each.working_day_before(day) for each in before)} - self.delivered
        self.delivered |= days
        lines = {line[:3]: line for each in sorted(days) for line in self._of_the_day(each)}
        past = {line[:3]: line for line in self._finals(day) if line[:3] not in self.history}
        self.history |= past.keys()
        self._import((past | lines).values(), now)

    def deliver_for(self, entry: Entry) -> None:
        """What that report's formulas and tables read, beyond the day's prices."""
        is_own_issue = is_issue(self.catalogue, entry.report, entry.on)
        if is_own_issue and entry.report.code not in (DAILY, CONTRACTS):
            import_outlook(self.cast["reporter2"], entry.at, min(entry.on, entry.at.date()))
        month = (entry.on.year, entry.on.month)
        is_new = entry.report.code == DAILY and month not in self.fuelled
        if is_new or entry.report.code in (CONTRACTS, WEEKLY):
            contracts.import_fuels(self.cast, entry.on, entry.at)
            self.fuelled.add(month)

    def _import(self, lines: Iterable[Line], now: datetime) -> None:
        if rows := list(lines):
            text = "".join(csv_lines(["series", "date", "period", "value"], rows))
            import_prices(
                actor=self.cast["reporter2"],
                now=now,
                file=read_price_file(text.encode(), series=None),
                origin="an invented provider",
                provider="Sanderling Prices (invented)",
            )

    def _of_the_day(self, day: date) -> Iterator[Line]:
        is_long = day >= self.long_from
        for code, (_, length) in FUTURES.items():
            count = length if is_long else min(length, SHORT)
            for ahead, month in enumerate(front_months(self.catalogue, code, day, count)):
                yield code, day, month, _settlement(code, month, day, ahead)
        for code, level in HUBS.items():
            for hub_month in periods_on(PeriodRule("months", 1, SHORT), day):
                price = level * season(hub_month.label) * drift("gas", day)
                yield code, day, hub_month.label, rounded(price, 3)
        yield from _spot(day)

    def _finals(self, day: date) -> Iterator[Line]:
        """Expired Brent contracts' last settlements, which the oil-linked prices average."""
        futures = self.catalogue.find_reference(BRENT).futures
        if futures is None:
            return
        for month in periods_on(EXPIRED, day):
            last = futures.last_trading_day(month.label, self.catalogue.calendars[futures.calendar])
            if last < day:
                yield BRENT, last, month.label, _settlement(BRENT, month.label, last, 0)


def _spot(day: date) -> Iterator[Line]:
    for code, (level, yearly) in RATES.items():
        spot = level * (1 + (drift(code, day) - 1) / 8)
        for point in POINTS:
            yield code, day, point, rounded(spot * (1 + yearly * _years_to(point)), 4)
    oil = drift("oil", day)
    yield from ((code, day, "", rounded(level * oil)) for code, level in OIL.items())
    for code, level in FREIGHT.items():
        yield code, day, "", rounded(level * drift("tankers", day))
    for port, premium in BUNKER_PORTS.items():
        for grade, level in BUNKER_GRADES.items():
            yield f"bunker-{port}-{grade}", day, "", rounded((level + premium) * oil, 0)


def _settlement(code: str, month: str, day: date, ahead: int) -> Decimal:
    level = FUTURES[code][0]
    if code == "henry-hub-futures":
        return rounded(level * season(month) * drift("us gas", day), 3)
    backwardation = 1 - 0.07 * ahead / (ahead + 16)
    return rounded(level * backwardation * drift("oil", day), 4 if level < 10 else 2)


def _years_to(point: str) -> float:
    return 0 if point == "spot" else int(point[:-1]) / {"W": 52, "M": 12, "Y": 1}[point[-1]]
