"""Calculated series, each worked out after its inputs."""

from collections.abc import Collection
from datetime import date
from decimal import Decimal

from catalogue.book import Catalogue
from catalogue.definitions import Calculated
from catalogue.timetable import periods_of
from market_data.prices import prices_on
from methodology.formulas import Prices, Result
from methodology.units import places


def calculate(
    catalogue: Catalogue, codes: Collection[str], on: date, given: Prices
) -> dict[str, list[Result]]:
    """`given` holds the values of every input that is not itself calculated."""
    prices = dict(given)
    results = {}
    for code in catalogue.in_order(codes):
        series = catalogue.series[code]
        if isinstance(series, Calculated):
            results[code] = [
                series.formula.calculate(period.label, prices, places(series.unit))
                for period in periods_of(series, on)
            ]
            prices[code] = {result.period: result.value for result in results[code]}
    return results


def stored_inputs(
    catalogue: Catalogue, codes: Collection[str], on: date
) -> dict[str, dict[str, Decimal | None]]:
    stored = prices_on(catalogue.in_order(codes), on)
    return {
        code: {period: price.value for period, price in prices.items()}
        for code, prices in stored.items()
    }


def missing_note(result: Result) -> str:
    return f"Missing {', '.join(result.missing)}" if result.missing else ""
