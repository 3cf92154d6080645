"""Fits a series' formula, and tries other structures on the same months. Nothing is stored."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from msgspec.structs import replace

from assessments.contracts.histories import fuel_months
from assessments.contracts.selectors import find_contract
from catalogue.book import Catalogue
from common.refusals import Refusal
from methodology.contracts.fitting import Fit, fit
from methodology.contracts.monthly import Months
from methodology.contracts.terms import Indexation, Terms
from methodology.errors import MethodologyError
from methodology.units import convertible, currency

BASE = ""  # among adjustments, which are otherwise keyed by their fuel


@dataclass(frozen=True)
class Alternative:
    fuel: str
    structure: str
    fit: Fit | None
    refusal: str = ""


class Trial:
    def __init__(
        self, catalogue: Catalogue, code: str, history: Months, fuels: Sequence[Indexation]
    ) -> None:
        self.series, self.contract = find_contract(catalogue, code)
        for fuel in fuels:
            _require_forward_market(catalogue, fuel)
        codes = [fuel.series for fuel in fuels]
        self._prices = fuel_months(
            catalogue, codes, currency(self.series.unit), self.contract.limits
        )
        self.fit = fit(history, fuels, self._prices, self.contract.limits)

    def adjusted(self, adjustments: Mapping[str, Decimal]) -> Terms:
        terms = self.fit.terms
        codes = [fuel.series for fuel in terms.fuels]
        if unknown := adjustments.keys() - {BASE, *codes}:
            raise Refusal(f"{min(unknown)} is not one of this formula's fuels.")
        weights = tuple(map(adjustments.get, codes, terms.weights))
        return replace(terms, base=adjustments.get(BASE, terms.base), weights=weights)

    def alternatives(self) -> list[Alternative]:
        """One fuel's structure at a time, with the best fit first."""
        found = [
            self._with(fuel, structure)
            for fuel in self.fit.terms.fuels
            for structure in self.contract.compared
            if structure != fuel.structure
        ]
        return sorted(found, key=lambda each: -each.fit.r_squared() if each.fit else 1)

    def _with(self, changed: Indexation, structure: str) -> Alternative:
        history = {each.month: each.price for each in self.fit.samples}
        fuels = [
            replace(fuel, structure=structure) if fuel == changed else fuel
            for fuel in self.fit.terms.fuels
        ]
        try:
            found = fit(history, fuels, self._prices, self.contract.limits)
        except MethodologyError as error:
            return Alternative(changed.series, structure, None, str(error))
        return Alternative(changed.series, structure, found)


def _require_forward_market(catalogue: Catalogue, fuel: Indexation) -> None:
    own, market = map(catalogue.find_reference, (fuel.series, fuel.forward or fuel.series))
    if not {"months", "forward", "any"}.intersection(market.periods):
        cure = f"Name a series that has, to give {own.code} its forward prices."
        raise Refusal(f"{market.code} has no prices for future months. {cure}")
    if fuel.proxy and market is own:
        raise Refusal(f"Name the other series that is a proxy for {own.code}.")
    if not convertible(market.unit, own.unit):
        raise Refusal(f"{market.code} is in {market.unit}, which cannot stand for {own.unit}.")
