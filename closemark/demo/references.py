"""Invented reference prices, imported as a provider's file would be."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime, timedelta

from catalogue.book import Catalogue
from catalogue.calculated import front_months
from catalogue.timetable import is_issue
from closemark.demo import contracts
from closemark.demo.cast import Cast
from closemark.demo.diary import CONTRACTS, DAILY, JET, WEEKLY, Entry
from closemark.demo.outlook import import_outlook
from closemark.demo.store import PROVIDER, Quote, add_references
from closemark.demo.world import FUTURES, drift, rounded, season, settlement, spot_rate
from common.spreadsheets import csv_lines
from market_data.services.price_imports import import_prices, read_price_file
from methodology.currency import POINTS
from methodology.periods import periods_on
from methodology.rules import PeriodRule

HUBS = {"nbp": 84.0, "zeebrugge": 83.2, "ttf": 32.4}
YEARLY_RISES = {"fx-eurusd": 0.016, "fx-gbpusd": -0.003, "fx-audusd": 0.002}  # of forward rates
BUNKER_PORTS = {"singapore": 12, "houston": -6, "rotterdam": -14, "fujairah": 4}
BUNKER_GRADES = {"ifo380": 430, "ifo180": 462, "mdo": 655, "mgo": 690}
OIL = {"brent-dated": 72, "wti-spot": 68.5, "jet-singapore-spot": 88.1, "diesel-barge-nwe": 684}
FREIGHT = {"freight-augusta-rotterdam": 24.5, "freight-singapore-chiba": 19.6}
BRENT = "brent-futures"
LONG = (BRENT, "henry-hub-futures")
FEW_MONTHS, SOME_MONTHS, ALL_MONTHS = 3, 7, 78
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

    def deliver_past(self, first: Entry, previous: date, days: list[date]) -> None:
        """What that report's history is calculated from: those days, and its previous issue."""
        if first.report.code == JET:
            freight = (quote for day in days for quote in _freight(day))
            add_references(self.cast["reporter2"], freight, first.at)
        elif first.report.code != DAILY:
            self.deliver(previous, first.at)
        if first.report.code == CONTRACTS:
            contracts.import_fuels(self.cast, previous, first.at)

    def _import(self, lines: Iterable[Quote], now: datetime) -> None:
        if rows := list(lines):
            text = "".join(csv_lines(["series", "date", "period", "value"], rows))
            import_prices(
                actor=self.cast["reporter2"],
                now=now,
                file=read_price_file(text.encode(), series=None),
                origin="an invented provider",
                provider=PROVIDER,
            )

    def _of_the_day(self, day: date) -> Iterator[Quote]:
        longest = ALL_MONTHS if day >= self.long_from else SOME_MONTHS
        for code in FUTURES:
            count = longest if code in LONG else FEW_MONTHS
            for ahead, month in enumerate(front_months(self.catalogue, code, day, count)):
                yield code, day, month, settlement(code, month, day, ahead)
        for code, level in HUBS.items():
            for hub_month in periods_on(PeriodRule("months", 1, SOME_MONTHS), day):
                price = level * season(hub_month.label) * drift("gas", day)
                yield code, day, hub_month.label, rounded(price, 3)
        yield from _spot(day)

    def _finals(self, day: date) -> Iterator[Quote]:
        """Expired Brent contracts' last settlements, which the oil-linked prices average."""
        futures = self.catalogue.find_reference(BRENT).futures
        if futures is None:
            return
        for month in periods_on(EXPIRED, day):
            last = futures.last_trading_day(month.label, self.catalogue.calendars[futures.calendar])
            if last < day:
                yield BRENT, last, month.label, settlement(BRENT, month.label, last)


def _spot(day: date) -> Iterator[Quote]:
    for code, yearly in YEARLY_RISES.items():
        spot = spot_rate(code, day)
        for point in POINTS:
            yield code, day, point, rounded(spot * (1 + yearly * _years_to(point)), 4)
    oil = drift("oil", day)
    yield from ((code, day, "", rounded(level * oil)) for code, level in OIL.items())
    yield from _freight(day)
    for port, premium in BUNKER_PORTS.items():
        for grade, level in BUNKER_GRADES.items():
            yield f"bunker-{port}-{grade}", day, "", rounded((level + premium) * oil, 0)


def _freight(day: date) -> Iterator[Quote]:
    for code, level in FREIGHT.items():
        yield code, day, "", rounded(level * drift("tankers", day))


def _years_to(point: str) -> float:
    return 0 if point == "spot" else int(point[:-1]) / {"W": 52, "M": 12, "Y": 1}[point[-1]]
