"""What a fit is given: the monthly history of a border price, and its fuels' months."""

from collections.abc import Iterable
from datetime import date
from typing import Any

from assessments.contracts.fuel_prices import monthly_prices
from catalogue.book import Catalogue
from common.refusals import Refusal
from methodology.contracts.monthly import Months
from methodology.contracts.terms import FitLimits, currencies_of, in_currency
from methodology.periods import month_label, parse_period
from methodology.units import convert_price, convertible, currencies_between, currency, price_unit
from tabular.prices import PriceRow, read_prices


def read_history(data: bytes, *, unit: str | None = None, **options: Any) -> Months:
    """With a `unit`, a file that states another is refused."""
    rows = read_prices(data, **options).rows
    if len(names := {row.series for row in rows}) > 1:
        held = ", ".join(sorted(filter(None, names)))
        raise Refusal(f"The file holds several series: {held}. Keep only the one to fit.")
    history: Months = {}
    for row in rows:
        _require_unit(row, unit)
        month = _month_of(row)
        if month in history:
            raise Refusal(
                f"Row {row.line} is a second price for {month_label(month)}. "
                "Give one price a month: `closemark prices --average month` makes them."
            )
        if row.value is not None:
            history[month] = row.value
    return history


def _month_of(row: PriceRow) -> date:
    if not row.period:
        return row.date.replace(day=1)
    period = parse_period(row.period)
    if period.kind != "month":
        raise Refusal(f"Row {row.line} is for {row.period}. Give one price for each month.")
    return period.start


def _require_unit(row: PriceRow, unit: str | None) -> None:
    if unit is None:
        return
    other_unit = row.unit and "/" in row.unit and price_unit(row.unit) != unit
    if other_unit or row.currency not in (None, currency(unit)):
        stated = row.unit or row.currency
        raise Refusal(f"Row {row.line} is in {stated}. Give the history in {unit}.")


def stored_history(catalogue: Catalogue, code: str, unit: str) -> Months:
    series = catalogue.find_reference(code)
    if not convertible(series.unit, unit) or currencies_between(series.unit, unit):
        raise Refusal(f"{code} is in {series.unit}. Choose a history in {unit}.", field="history")
    months = monthly_prices([series], FitLimits().longest_gap)[series.code]
    if not months:
        raise Refusal(f"{code} has no whole month of prices yet. Import its history first.")
    return {month: convert_price(value, series.unit, unit) for month, value in months.items()}


def fuel_months(
    catalogue: Catalogue, codes: Iterable[str], money: str | None, limits: FitLimits
) -> dict[str, Months]:
    """With `money`, each month is converted at its mean spot rate, and needs one."""
    fuels = [catalogue.find_reference(code) for code in codes]
    needs = {fuel.code: currencies_of(fuel.unit, money) for fuel in fuels}
    rate_codes = {name: _rate_code(catalogue, name) for names in needs.values() for name in names}
    stored = monthly_prices(
        [*fuels, *map(catalogue.find_reference, rate_codes.values())], limits.longest_gap
    )
    for code, months in stored.items():
        if not months:
            raise Refusal(f"{code} has no whole month of prices yet. Import its history first.")
    found: dict[str, Months] = {fuel.code: {} for fuel in fuels}
    for fuel in fuels:
        rates = {name: stored[rate_codes[name]] for name in needs[fuel.code]}
        for month, value in stored[fuel.code].items():
            if all(month in each for each in rates.values()):
                then = {name: each[month] for name, each in rates.items()}
                found[fuel.code][month] = in_currency(value, fuel.unit, money, then)
    return found


def _rate_code(catalogue: Catalogue, name: str) -> str:
    if name not in catalogue.exchange_rates:
        raise Refusal(f"The catalogue has no exchange rate for {name}.")
    return catalogue.exchange_rates[name]
