"""Fits the rows of a price file to their series: its periods, and its unit."""

import re
from datetime import date
from decimal import Decimal
from functools import cache
from typing import get_args

from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Reference, Series
from catalogue.timetable import periods_of
from common.refusals import REFUSALS, Refusal
from market_data.models import Origin
from market_data.services.store import NewPrice
from methodology import units
from methodology.currency import POINTS
from methodology.errors import MethodologyError
from methodology.inputs import Key
from methodology.numbers import round_price
from methodology.periods import parse_period
from methodology.rules import Fuel
from tabular.errors import quote
from tabular.prices import PriceRow

FIXINGS = ("0100Z", "1600Z", "close")
ABBREVIATION = re.compile("[cp]/[a-z]", re.I)  # c/f is cost and freight, not cents for something
EXPECTED = {
    "none": "no period",
    "months": "a month such as 2017-03",
    "forward": "day-ahead or a period such as 2017-03 or 2017-Q2",
    "points": "spot, 1W, 1M to 24M, 3Y, 4Y or 5Y",
    "delivery": "a period such as 2017-03 or 2017-03-H1",
}


def fitted(row: PriceRow, code: str, catalogue: Catalogue, *, monthly: bool) -> NewPrice:
    try:
        series = catalogue.find_series(code)
        is_reference = isinstance(series, Reference)
        by_month = isinstance(series, Reference) and series.monthly
        if monthly and not by_month:
            raise Refusal(
                f"The file has a price for each month, but {series.code} has one for each day. "
                "Name a monthly series, or add one with --create."
            )
        unit = _stated_unit(row.unit, series)
        _require_currency(row.currency, unit, series)
        value, low, high = (_converted(each, unit, series) for each in _amounts(row))
        if is_reference and _currency(series) and value is not None and value <= 0:
            raise Refusal(f"An exchange rate cannot be {value}.")
        return NewPrice(
            series=series.code,
            date=row.date.replace(day=1) if by_month else row.date,
            period=_period(row.period or _only_period(series, row.date), series),
            revision=1,
            value=value,
            low=low,
            high=high,
            key="" if is_reference else _key(row.key),
            origin=(Origin.REFERENCE if is_reference else Origin.IMPORTED).value,
        )
    except REFUSALS as error:
        raise Refusal(f"Row {row.line}: {error} Nothing was stored.") from None


def _key(key: str) -> str:
    if key and key not in get_args(Key):
        known = ", ".join(get_args(Key))
        raise Refusal(f"Its key, {quote(key)}, is not one of {known}. Change it or leave it blank.")
    return key


def _stated_unit(text: str | None, series: Series) -> str:
    """The series' own, unless the file says otherwise. "Price (bbl)" leaves out only the money."""
    if not text:
        return series.unit
    try:
        return units.price_unit(text)
    except MethodologyError:
        if ABBREVIATION.fullmatch(text) or _is_quantity_of(text, series.unit):
            return series.unit
        raise


def _is_quantity_of(text: str, unit: str) -> bool:
    try:
        return units.volume_unit(text) == unit.partition("/")[2]
    except MethodologyError:
        return False


def _require_currency(currency: str | None, unit: str, series: Series) -> None:
    if currency and (unit == "%" or currency != units.currency(unit)):
        raise Refusal(f"The price is in {currency}, but {series.code} is in {series.unit}.")


def _amounts(row: PriceRow) -> tuple[Decimal | None, ...]:
    return row.value, row.low, row.high


def _currency(series: Series) -> str | None:
    return series.currency if isinstance(series, Reference) else None


def _only_period(series: Series, day: date) -> str:
    """The history of a series with one period a day need not name it."""
    periods = [] if isinstance(series, Reference) else periods_of(series, day)
    return periods[0].label if len(periods) == 1 else ""


def _period(label: str, series: Series) -> str:
    if _currency(series) and not label:
        return "spot"
    shapes = series.periods if isinstance(series, Reference) else ("delivery",)
    if "any" in shapes or _shapes_of(label).intersection(shapes):
        return label
    found = f"the period {label}" if label else "no period"
    expected = ", or ".join(EXPECTED[shape] for shape in shapes)
    raise Refusal(f"It has {found}, but {series.code} takes {expected}, in a `period` column.")


@cache
def _shapes_of(label: str) -> frozenset[str]:
    if not label:
        return frozenset({"none"})
    if label in POINTS or label in FIXINGS:
        return frozenset({"points"})
    if label == "day-ahead":
        return frozenset({"forward"})
    try:
        is_month = parse_period(label).kind == "month"
    except MethodologyError:
        return frozenset()
    return frozenset({"delivery", "forward", *(["months"] if is_month else [])})


def _converted(value: Decimal | None, unit: str, series: Series) -> Decimal | None:
    if value is None or unit == series.unit:
        return value
    fuel = series.rules.fuel if isinstance(series, Assessed) else Fuel()
    same_currency = units.currency(unit) == units.currency(series.unit)
    if not (same_currency and units.convertible(unit, series.unit, fuel)):
        raise Refusal(
            f"The file is in {unit}, which cannot be converted to {series.unit}, the unit of "
            f"{series.code}. Name another series, or add one with --create."
        )
    exact = units.convert_price(value, unit, series.unit, fuel=fuel)
    rounded = round_price(exact, units.places(series.unit))
    # A conversion that comes out exactly loses no digit.
    return exact if exact != rounded and exact == round_price(exact, 6) else rounded
