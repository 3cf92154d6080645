"""Gathers the stored prices that a day's assessments draw on."""

from collections.abc import Collection, Iterable
from datetime import date, datetime
from functools import cached_property
from zoneinfo import ZoneInfo

from assessments.adjustments.steps import Steps
from assessments.memory import Memory
from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Reference
from catalogue.timetable import close_of, dates_before
from market_data import prices
from methodology.inputs import CurvePoints, Reading, Row
from methodology.periods import assessed_periods, published_periods
from methodology.units import currency


class References:
    def __init__(
        self, catalogue: Catalogue, on: date, markets: Collection[Assessed], memory: Memory
    ) -> None:
        self._catalogue = catalogue
        self._on = on
        self._markets = markets
        self.steps = Steps()
        self._memory = memory

    def previous(self, series: Assessed) -> dict[str, Reading]:
        return self._memory.of(("previous", self._on, series.code), lambda: self._levelled(series))

    def _levelled(self, series: Assessed) -> dict[str, Reading]:
        found = prices.readings(self._previous.get(series.code, {}).values(), series.unit)
        return self.steps.levelled(series.code, found, self._on)

    def previous_date(self, series: Assessed) -> date | None:
        return next((each.date for each in self._previous.get(series.code, {}).values()), None)

    def last(self, series: Assessed) -> dict[str, Reading]:
        return self._memory.of(("last", self._on, series.code), lambda: self._read_last(series))

    def _read_last(self, series: Assessed) -> dict[str, Reading]:
        older = prices.readings(self._older.get(series.code, {}).values(), series.unit)
        return self.steps.levelled(series.code, older, self._on) | self.previous(series)

    def stored_prices(self, code: str) -> dict[str, prices.Price]:
        return self._today.get(code, {})

    def related(self, series: Assessed, close: datetime) -> dict[str, Reading]:
        """The related market's stored prices for this assessment."""
        return self._related(series, self._on, self._local_date(series, close))

    def related_previous(self, series: Assessed) -> dict[str, Reading]:
        key = ("related previous", self._on, series.code)
        return self._memory.of(key, lambda: self._read_related_previous(series))

    def _read_related_previous(self, series: Assessed) -> dict[str, Reading]:
        then = self.previous_date(series)
        found = self._related(series, then, self._close_date(series, then)) if then else {}
        return self.steps.levelled(series.rules.related or "", found, self._on)

    def front_months(
        self, series: Assessed, rows: Iterable[Row], close: datetime
    ) -> dict[str, str]:
        """For each future that a row names as its basis without a month."""
        found = {}
        for code in sorted({row.basis for row in rows if row.basis}):
            basis = self._catalogue.series.get(code)
            if isinstance(basis, Reference) and basis.futures:
                calendar = self._catalogue.calendars[basis.futures.calendar]
                day = self._local_date(series, close)
                [found[code]] = basis.futures.front_months(day, calendar)
        return found

    def bases(self, series: Assessed, rows: Collection[Row], close: datetime) -> dict[str, Reading]:
        months = self.front_months(series, rows, close)
        named = {row.basis for row in rows if row.basis} - months.keys()
        named |= {f"{code}:{month}" for code, month in months.items()}
        found = {basis: self._reading(series, basis, close) for basis in sorted(named)}
        return {basis: reading for basis, reading in found.items() if reading}

    def freight(self, series: Assessed, close: datetime) -> Reading | None:
        code = series.rules.related_freight
        return self._reading(series, code, close) if code else None

    def _reading(self, series: Assessed, basis: str, close: datetime) -> Reading | None:
        code, _, period = basis.partition(":")
        price = self._latest_price(code, period, self._local_date(series, close))
        if price is None or code not in self._catalogue.series:
            return None
        return prices.readings([price], self._catalogue.series[code].unit)[period]

    def curves(
        self, series: Assessed, units: Iterable[str], close: datetime
    ) -> dict[str, CurvePoints]:
        return self._curves(series, units, self._local_date(series, close))

    def previous_curves(self, series: Assessed, units: Iterable[str]) -> dict[str, CurvePoints]:
        then = self.previous_date(series)
        return self._curves(series, units, self._close_date(series, then)) if then else {}

    def _curves(self, series: Assessed, units: Iterable[str], day: date) -> dict[str, CurvePoints]:
        needed = {currency(unit) for unit in (series.unit, *units) if unit != "%"}
        rates = self._catalogue.exchange_rates
        if len(needed) == 1:
            return {}
        found = {name: self._latest_curve(rates[name], day) for name in needed & rates.keys()}
        return {name: curve for name, curve in sorted(found.items()) if curve}

    def _related(self, series: Assessed, issue_date: date, close_date: date) -> dict[str, Reading]:
        if series.rules.related is None:
            return {}
        related = self._catalogue.series[series.rules.related]
        if not isinstance(related, Reference):
            return prices.readings(self._own_prices(related.code, issue_date), related.unit)
        periods = assessed_periods(series.rules, self._on)
        labels = {label for each in periods for label in (each.label, f"{each.middle:%Y-%m}", "")}
        if "none" not in related.periods and "any" not in related.periods:
            labels.remove("")
        found = (self._latest_price(related.code, label, close_date) for label in sorted(labels))
        return prices.readings(found, related.unit)

    def _own_prices(self, code: str, day: date) -> Iterable[prices.Price]:
        for loaded in (self._today, self._previous):
            if found := [each for each in loaded.get(code, {}).values() if each.date == day]:
                return found
        return [] if day == self._on else prices.prices_on([code], day).get(code, {}).values()

    def _local_date(self, series: Assessed, at: datetime) -> date:
        return at.astimezone(ZoneInfo(self._catalogue.regions[series.region].close.zone)).date()

    def _close_date(self, series: Assessed, on: date) -> date:
        region = self._catalogue.regions[series.region]
        return self._local_date(series, close_of(self._catalogue, region, on))

    def _latest_price(self, code: str, period: str, day: date) -> prices.Price | None:
        key = ("price", code, period, day)
        return self._memory.of(key, lambda: prices.latest_price(code, period, day))

    def _latest_curve(self, code: str, day: date) -> CurvePoints | None:
        return self._memory.of(("curve", code, day), lambda: prices.latest_curve(code, day))

    @cached_property
    def _today(self) -> prices.BySeries:
        related = {market.rules.related for market in self._markets if market.rules.related}
        codes = {market.code for market in self._markets} | related
        return self._memory.of(("prices", self._on), lambda: prices.prices_on(codes, self._on))

    @cached_property
    def _previous(self) -> prices.BySeries:
        return self._memory.of(("previous prices", self._on), self._read_previous)

    @cached_property
    def _older(self) -> prices.BySeries:
        return self._memory.of(("older prices", self._on), self._read_older)

    def _read_previous(self) -> prices.BySeries:
        regions = {each.region for each in self._markets}
        schedules = (self._catalogue.regions[code].schedule for code in regions)
        likely = min(next(dates_before(self._catalogue, each, self._on)) for each in schedules)
        return prices.previous_prices(
            [each.code for each in self._markets], self._on, likely=likely
        )

    def _read_older(self) -> prices.BySeries:
        """For the periods in which the previous issue had no value."""
        lacking = [
            (market.code, period.label)
            for market in self._markets
            if market.code in self._previous
            for period in published_periods(market.rules, self._on)
            if period.kind != "window" and period.label not in self.previous(market)
        ]
        codes = {code for code, _ in lacking}
        return prices.last_values(codes, {label for _, label in lacking}, self._on)
