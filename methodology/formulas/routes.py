"""Freight on a named route, and prices that are derived by adding or taking off freight."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from itertools import product

from methodology.formulas.history import PriceKey
from methodology.formulas.netbacks import BUNKER_UNIT, HIRE_UNIT, not_own
from methodology.formulas.setting import Listed
from methodology.formulas.sheet import BaseFormula, Cell, Result
from methodology.freight import FreightTables, Voyage, Way, pair, sail
from methodology.numbers import mean
from methodology.periods import Period

GAS_UNIT = "$/MMBtu"


class Freight(BaseFormula, frozen=True, kw_only=True, tag="freight"):
    """By the cheapest open way. An end with several ports takes the mean of their distances."""

    origins: tuple[str, ...]  # bunkers are priced near the first
    destinations: tuple[str, ...]
    vessel: str
    hire: str
    gas: str  # the price at which boil-off is valued

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.gas, self.hire, self._bunkers(tables))

    def units(self, own: str, tables: FreightTables) -> dict[str, str]:
        return {self.gas: GAS_UNIT, self.hire: HIRE_UNIT, self._bunkers(tables): BUNKER_UNIT}

    def wants(self, period: Period, tables: FreightTables) -> list[PriceKey]:
        return [(self.gas, period.label), (self._bunkers(tables), "")]

    def routes(self) -> list[str]:
        return [pair(*ends) for ends in product(self.origins, self.destinations)]

    def faults(self, tables: FreightTables) -> Iterator[str]:
        if self.vessel not in tables.vessels:
            yield f"names an unknown vessel, {self.vessel}"
        if not (self.origins and self.destinations):
            yield "needs a port at each end"
        elif self.origins[0] not in tables.bunkers:
            yield f"loads at {self.origins[0]}, which has no bunker port"
        for one, other in product(self.origins, self.destinations):
            if pair(one, other) not in tables.distances:
                yield f"has no distance from {one} to {other}"

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        yield from not_own((self.hire,), series)
        if own.unit != GAS_UNIT:
            yield f"is a freight rate, so it must be in {GAS_UNIT}"

    def calculate(self, cell: Cell) -> Result:
        tables = cell.sheet.freight
        gas = cell.read(self.gas, cell.period)
        hire = cell.read(self.hire, cell.sheet.front(self.hire), HIRE_UNIT)
        bunkers = cell.read(self._bunkers(tables), None, BUNKER_UNIT)
        if not (ways := self._ways(tables, cell.sheet.date)):
            cell.missing.append(f"an open way from {self.origins[0]} to {self.destinations[0]}")
        if gas is None or hire is None or bunkers is None or not ways:
            return cell.result(None)
        vessel = tables.vessels[self.vessel]
        voyages = (sail(vessel, way, hire=hire, bunker_price=bunkers) for way in ways)
        voyage = min(voyages, key=lambda voyage: voyage.freight(gas))
        _show(voyage, cell)
        return cell.result(voyage.freight(gas), note=voyage.way.name)

    def _bunkers(self, tables: FreightTables) -> str:
        return tables.bunker_series(self.origins[0], self.vessel)

    def _ways(self, tables: FreightTables, day: date) -> list[Way]:
        """Those that serve every pair of its ports."""
        first, *others = (
            {way.name: way for way in tables.open_ways(one, other, day)}
            for one, other in product(self.origins, self.destinations)
        )
        return [
            Way(mean(each[name].distance for each in (first, *others)), way.canal)
            for name, way in first.items()
            if all(name in each for each in others)
        ]


def _show(voyage: Voyage, cell: Cell) -> None:
    cell.show(f"{voyage.way.name}, nautical miles", voyage.way.distance)
    cell.show("Days of the round trip", voyage.days)
    cell.show("Hire, charges and bunkers, $", voyage.cash)
    cell.show("Gas used, MMBtu", voyage.gas_used)
    cell.show("Delivered, MMBtu", voyage.delivered)


class AfterFreight(BaseFormula, frozen=True, tag="after-freight"):
    """The mean of some markets, plus the mean of some freight rates or less it."""

    of: tuple[str, ...]
    plus: tuple[str, ...] = ()
    less: tuple[str, ...] = ()

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (*self.of, *self.plus, *self.less)

    def faults(self, tables: FreightTables) -> list[str]:
        return [] if self.of and (self.plus or self.less) else ["needs a market and a freight rate"]

    def calculate(self, cell: Cell) -> Result:
        markets = _mean_of(self.of, "The mean of the markets", cell)
        plus = _mean_of(self.plus, "Plus the mean freight", cell)
        less = _mean_of(self.less, "Less the mean freight", cell)
        return cell.result(None if cell.missing else markets + plus - less)


def _mean_of(codes: tuple[str, ...], words: str, cell: Cell) -> Decimal:
    found = [value for code in codes if (value := cell.read(code, cell.period)) is not None]
    if not codes or len(found) < len(codes):
        return Decimal(0)
    cell.show(words, average := mean(found))
    return average
