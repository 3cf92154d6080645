"""The modelled price of a long-term contract, and that price in another currency."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from methodology.contracts.structures import months_averaged
from methodology.contracts.terms import FitLimits, Indexation, Signed, Terms
from methodology.currency import describe, period_rate, point_rate
from methodology.formulas.contract_fuels import FuelPrices
from methodology.formulas.history import PriceKey
from methodology.formulas.setting import Listed
from methodology.formulas.sheet import BaseFormula, Cell, Result
from methodology.freight import FreightTables
from methodology.numbers import mean, plain
from methodology.periods import Period
from methodology.units import convert_price, convertible, currencies_between


class Contract(BaseFormula, frozen=True, tag="contract"):
    signed: tuple[Signed, ...] = ()
    follows: str = ""  # a formula signed for that series is signed for this one too
    fuels: tuple[Indexation, ...] = ()  # what a fit starts from
    history: str = ""  # the stored series that it is usually fitted to
    compared: tuple[str, ...] = ("101", "121", "301", "303", "311", "601", "603", "613", "903")
    limits: FitLimits = FitLimits()

    def terms_for(self, month: date) -> Terms | None:
        begun = [each for each in self.signed if each.start <= month]
        return max(begun, key=lambda each: each.start).terms if begun else None

    def superseded_by(self, new: Signed) -> "Contract":
        earlier = (each for each in self.signed if each.start < new.start)
        return replace(self, signed=(*earlier, new))

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        fuels = (fuel for each in self.signed for fuel in each.terms.fuels)
        return tuple(dict.fromkeys(c for fuel in fuels for c in (fuel.series, fuel.forward) if c))

    def units(self, own: str, tables: FreightTables) -> dict[str, str]:
        """A fuel keeps its own unit, which its weight converts."""
        return {}

    def wants(self, period: Period, tables: FreightTables) -> Iterator[PriceKey]:
        """Each fuel's latest price. Its months come from `assessments.contracts.fuel_prices`."""
        return ((code, "") for code in self.inputs(tables))

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, BaseFormula]
    ) -> Iterator[str]:
        if any(rule.kind != "months" for rule in own.periods):
            yield "has a contract formula, which prices only months"
        for fuel in (fuel for each in self.signed for fuel in each.terms.fuels):
            read, market = series[fuel.series], series[fuel.forward or fuel.series]
            if not (read.reference and market.reference):
                yield f"needs reference series for its fuel {fuel.series}"
            elif not convertible(market.unit, read.unit):
                yield f"cannot convert {fuel.forward} to the unit of {fuel.series}"

    def faults(self, tables: FreightTables) -> Iterator[str]:
        if self.limits.proxy_months < 1:
            yield "needs at least one month over which to compare a proxy"
        for terms in (each.terms for each in self.signed):
            if len(terms.weights) != len(terms.fuels):
                yield "needs one weight for each fuel"
            if any(fuel.proxy and not fuel.forward for fuel in terms.fuels):
                yield "has a proxy that names no forward series"

    def calculate(self, cell: Cell) -> Result:
        terms = self.terms_for(cell.period.start)
        if terms is None:
            cell.missing.append("a signed contract formula")
            return cell.result(None)
        found = [self._average(cell, fuel) for fuel in terms.fuels]
        if cell.missing:
            return cell.result(None)
        value = terms.price([each for each in found if each is not None])
        cell.show(written(terms), value)
        return cell.result(value)

    def _average(self, cell: Cell, fuel: Indexation) -> Decimal | None:
        prices = FuelPrices(cell, fuel, self.limits)
        found = [prices.price(each) for each in months_averaged(fuel.structure, cell.period.start)]
        if None in found:
            return None
        average = mean(each for each in found if each is not None)
        cell.show(f"The {fuel.structure} average of {fuel.series}", average)
        return average


class ContractConversion(BaseFormula, frozen=True, tag="contract-conversion"):
    """The front month converts at one point of the currency curve, and the rest along it."""

    of: str
    front_point: str = "1M"

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return (self.of,)

    def calculate(self, cell: Cell) -> Result:
        unit = cell.sheet.series[self.of].unit
        value = cell.read(self.of, cell.period, unit)
        found = {name: self._rate(cell, name) for name in currencies_between(unit, cell.unit)}
        if value is None or cell.missing:
            return cell.result(None)
        rates = {name: rate for name, rate in found.items() if rate is not None}
        return cell.result(convert_price(value, unit, cell.unit, rates=rates))

    def _rate(self, cell: Cell, name: str) -> Decimal | None:
        code, curve = cell.sheet.exchange_rates.get(name, name), cell.sheet.curves.get(name)
        cell.used.append((code, ""))
        if curve is None:
            cell.missing.append(code)
            return None
        if cell.period.holds(cell.sheet.date):
            rate, where = point_rate(curve, self.front_point), f"at {self.front_point}"
        else:
            rate, where = period_rate(curve, cell.period), f"for {cell.period.label}"
        cell.show(f"{code} {where}, on {describe(curve)}", rate)
        return rate


def written(terms: Terms) -> str:
    """0.5 + 0.11 × brent-dated (603)"""
    parts = [plain(terms.base)]
    for fuel, weight in zip(terms.fuels, terms.weights, strict=True):
        efficiency = "" if fuel.efficiency == 1 else f"{plain(fuel.efficiency)} × "
        factor = f"{'-' if weight < 0 else '+'} {plain(abs(weight))} × {efficiency}"
        parts.append(f"{factor}{fuel.series} ({fuel.structure})")
    return " ".join(parts)
