"""What a cargo is worth at its load port, given where it could be delivered."""

from collections.abc import Iterator, Mapping
from datetime import timedelta
from decimal import Decimal
from typing import NamedTuple

from methodology.formulas.forward_curve import weights
from methodology.formulas.history import PriceKey
from methodology.formulas.setting import Listed
from methodology.formulas.sheet import BaseFormula, Cell, Result
from methodology.freight import FreightTables, Voyage, Way, pair, rounded_up, sail, sea_days
from methodology.numbers import mean, weighted_mean
from methodology.periods import Period

HIRE_UNIT, BUNKER_UNIT = "$/day", "$/t"


class Trip(NamedTuple):
    voyage: Voyage
    delivered_price: Decimal
    netback: Decimal


class Netback(BaseFormula, frozen=True, kw_only=True, tag="netback"):
    """For a cargo loaded on each day of the series' period, sailing the cheapest open way."""

    origin: str
    destination: str
    market: str  # the delivered price there
    vessel: str
    hire: tuple[str, ...]  # the mean of these

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.market, *self.hire, tables.bunker_series(self.origin, self.vessel))

    def units(self, own: str, tables: FreightTables) -> dict[str, str]:
        bunkers = tables.bunker_series(self.origin, self.vessel)
        return {self.market: own, bunkers: BUNKER_UNIT} | dict.fromkeys(self.hire, HIRE_UNIT)

    def wants(self, period: Period, tables: FreightTables) -> list[PriceKey]:
        return [(tables.bunker_series(self.origin, self.vessel), "")]

    def faults(self, tables: FreightTables) -> Iterator[str]:
        if self.vessel not in tables.vessels:
            yield f"names an unknown vessel, {self.vessel}"
        if self.origin not in tables.bunkers:
            yield f"loads at {self.origin}, which has no bunker port"
        if pair(self.origin, self.destination) not in tables.distances:
            yield f"has no distance from {self.origin} to {self.destination}"
        if not self.hire:
            yield "names no charter rate"

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        return not_own((self.market, *self.hire), series)

    def routes(self) -> list[str]:
        return [pair(self.origin, self.destination)]

    def calculate(self, cell: Cell) -> Result:
        trip = self.trip(cell)
        if trip is None:
            return cell.result(None)
        _show(trip, cell)
        return cell.result(trip.netback, note=trip.voyage.way.name)

    def trip(self, cell: Cell) -> Trip | None:
        """Worked out once for the netback and its shipping cost."""
        key = (self, cell.period, cell.unit, cell.carries)
        if key not in cell.sheet.shared:
            own = cell.blank()
            cell.sheet.shared[key] = (self._cheapest(own), own)
            own.steps = list(dict.fromkeys(own.steps))
        trip, own = cell.sheet.shared[key]
        cell.absorb(own)
        return trip

    def _cheapest(self, cell: Cell) -> Trip | None:
        tables = cell.sheet.freight
        ways = tables.open_ways(self.origin, self.destination, cell.sheet.date)
        if not ways:
            cell.missing.append(f"an open way from {self.origin} to {self.destination}")
        curves = [self._arrivals(way, cell) for way in ways]
        needed = dict.fromkeys(period for curve in curves for period, _ in curve)
        read = {period: cell.read(self.market, period) for period in needed}
        rates = [cell.read(code, cell.sheet.front(code), HIRE_UNIT) for code in self.hire]
        bunkers = cell.read(tables.bunker_series(self.origin, self.vessel), None, BUNKER_UNIT)
        if cell.missing or bunkers is None:
            return None
        prices = {period: price for period, price in read.items() if price is not None}
        hire = mean(rate for rate in rates if rate is not None)
        trips = []
        for way, curve in zip(ways, curves, strict=True):
            price = weighted_mean((prices[period], Decimal(weight)) for period, weight in curve)
            voyage = sail(tables.vessels[self.vessel], way, hire=hire, bunker_price=bunkers)
            trips.append(Trip(voyage, price, voyage.netback(price)))
        return min(trips, key=lambda trip: trip.delivered_price - trip.netback)

    def _arrivals(self, way: Way, cell: Cell) -> tuple[tuple[Period, int], ...]:
        sheet = cell.sheet
        passage = timedelta(rounded_up(sea_days(sheet.freight.vessels[self.vessel], way)))
        rule = sheet.series[self.market].periods[0]
        return weights(rule, sheet.date, cell.period.start + passage, cell.period.days)


def not_own(codes: tuple[str, ...], series: Mapping[str, Listed]) -> Iterator[str]:
    for code in codes:
        if series[code].reference:
            yield f"needs one of the desk's own series in place of {code}"


def _not_netbacks(codes: tuple[str, ...], formulas: Mapping[str, BaseFormula]) -> Iterator[str]:
    for code in codes:
        if not isinstance(formulas.get(code), Netback):
            yield f"needs a netback, and {code} is not one"


def _show(trip: Trip, cell: Cell) -> None:
    voyage = trip.voyage
    cell.show(f"{voyage.way.name}, nautical miles", voyage.way.distance)
    cell.show("The delivered price: the curve's mean over the arrivals", trip.delivered_price)
    cell.show("Days of the round trip", voyage.days)
    cell.show("Loaded, MMBtu", voyage.loaded)
    cell.show("Delivered, MMBtu", voyage.delivered)
    cell.show("Hire, $", voyage.hire)
    cell.show("Port and canal charges, $", voyage.port_charges + voyage.canal_charges)
    cell.show("Bunkers, $", voyage.bunkers)
    cell.show("The cargo's value less those costs, for each MMBtu loaded", trip.netback)


class ShippingCost(BaseFormula, frozen=True, tag="shipping"):
    """The delivered price less the published netback, so that the two add up."""

    netback: str

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.netback,)

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        return _not_netbacks((self.netback,), formulas)

    def calculate(self, cell: Cell) -> Result:
        route = cell.sheet.formulas[self.netback]
        assert isinstance(route, Netback), "the catalogue's checks see to this"
        trip = route.trip(cell)
        netback = cell.read(self.netback, cell.period)
        if trip is None or netback is None:
            return cell.result(None)
        price = cell.rounded(trip.delivered_price)
        cell.show("The delivered price", price)
        return cell.result(price - netback, note=trip.voyage.way.name)


class BestNetback(BaseFormula, frozen=True, tag="best-netback"):
    """The highest of them all, and n/a if any is missing. Of equals, the first listed."""

    of: tuple[str, ...]

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return self.of

    def faults(self, tables: FreightTables) -> list[str]:
        return [] if self.of else ["has no netbacks to choose from"]

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        return _not_netbacks(self.of, formulas)

    def calculate(self, cell: Cell) -> Result:
        read = {code: cell.read(code, cell.period) for code in self.of}
        if cell.missing:
            return cell.result(None)
        netbacks = {code: value for code, value in read.items() if value is not None}
        best = max(netbacks, key=netbacks.__getitem__)
        note = f"Best destination: {cell.sheet.series[best].label}"
        return cell.result(netbacks[best], note=note, chosen=best)
