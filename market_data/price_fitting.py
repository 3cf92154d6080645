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


class Fitter:
    """For one file. What its rows share, such as a series or a unit, is checked once."""

    def __init__(self, catalogue: Catalogue, *, monthly: bool, note: str) -> None:
        self._catalogue, self._monthly, self._note = catalogue, monthly, note
        self._terms = cache(self._find_terms)
        self._period = cache(lambda label, code: _period(label, catalogue.series[code]))

    def fitted(self, row: PriceRow, code: str) -> NewPrice:
        try:
            series, unit, origin = self._terms(code, row.unit, row.currency)
            value, low, high = _amounts(row, unit, series)
            day, key = row.date, ""
            if isinstance(series, Reference):
                if series.currency and value is not None and value <= 0:
                    raise Refusal(f"An exchange rate cannot be {value}.")
                day = day.replace(day=1) if series.monthly else day
            period = self._period(row.period or _only_period(series, row.date), series.code)
            if not isinstance(series, Reference):
                key = _key(row.key)
        except REFUSALS as error:
            raise Refusal(f"Row {row.line}: {error} Nothing was stored.") from None
        return NewPrice(
            series.code, day, period, 1, value, low, high, key, False, self._note, origin
        )

    def _find_terms(
        self, code: str, stated_unit: str | None, currency: str | None
    ) -> tuple[Series, str, str]:
        """The series, the file's unit, and the origin of its prices."""
        series = self._catalogue.find_series(code)
        is_reference = isinstance(series, Reference)
        if self._monthly and not (isinstance(series, Reference) and series.monthly):
            raise Refusal(
                f"The file has a price for each month, but {series.code} has one for each day. "
                "Name a monthly series, or add one with --create."
            )
        unit = _stated_unit(stated_unit, series)
        _require_currency(currency, unit, series)
        return series, unit, (Origin.REFERENCE if is_reference else Origin.IMPORTED).value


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


def _amounts(row: PriceRow, unit: str, series: Series) -> tuple[Decimal | None, ...]:
    stated = row.value, row.low, row.high
    if unit == series.unit:
        return stated
    return tuple(_converted(each, unit, series) for each in stated)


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
    if value is None:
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
