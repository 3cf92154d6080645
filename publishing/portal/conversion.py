"""Prices in another unit or currency. Of a currency curve, only the rate used is ever shown."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from catalogue.definitions import Reference, Series
from common.refusals import Refusal
from common.templatetags.desk import working
from common.wording import day_name
from market_data.front import delivery
from market_data.models import Price
from market_data.periods import delivery_period
from methodology.currency import POINTS, period_rate
from methodology.errors import MethodologyError
from methodology.inputs import CurvePoints
from methodology.numbers import round_price, trim
from methodology.periods import Period
from methodology.rules import Fuel
from methodology.units import convert_price, convertible, currencies_between, places, price_unit
from publishing.entitlements import Reader
from publishing.layout.conversions import fuel_of
from publishing.portal.lines import last_date


@dataclass(frozen=True)
class Converted:
    price: Price
    exact: Decimal | None = None  # unrounded
    value: Decimal | None = None
    low: Decimal | None = None
    high: Decimal | None = None
    basis: str = ""  # the rates used, or why there is no figure


def rounded(value: Decimal, unit: str) -> Decimal:
    return round_price(trim(value), places(unit))


def units_for(reader: Reader, series: Series) -> list[str]:
    """Its own comes first."""
    if series.unit == "%" or (isinstance(series, Reference) and series.currency):
        return [series.unit]
    quantity = series.unit.partition("/")[2]
    units = {each.unit for each in reader.catalogue.series.values()}
    units |= {price_unit(f"{each}/{quantity}") for each in reader.catalogue.exchange_rates}
    fuel = _fuel(reader, series)
    others = (unit for unit in units - {series.unit} if convertible(series.unit, unit, fuel))
    return [series.unit, *sorted(others)]


class Converter:
    def __init__(self, reader: Reader, series: Series, unit: str, start: date, end: date) -> None:
        self._reader, self._fuel = reader, _fuel(reader, series)
        self.unit = unit or series.unit
        if not convertible(series.unit, self.unit, self._fuel):
            cause = f"{series.name} is in {series.unit}, which does not convert to {self.unit}"
            raise Refusal(f"{cause}: the desk has no factor between the two.", field="unit")
        self._dates = (start, end)
        self._curves: dict[str, list[CurvePoints]] = {}

    def __call__(self, price: Price) -> Converted:
        own = self._reader.timeline.unit_on(price.series, price.date)
        if own == self.unit or price.value is None:
            return Converted(price, price.value, price.value, price.low, price.high)
        try:
            curves = {
                each: self._curve(each, price.date) for each in currencies_between(own, self.unit)
            }
            period = self._period(price)
            rates = {each: period_rate(curve, period) for each, curve in curves.items()}
            exact = [
                None
                if figure is None
                else convert_price(figure, own, self.unit, fuel=self._fuel, rates=rates)
                for figure in (price.value, price.low, price.high)
            ]
        except MethodologyError as error:
            return Converted(price, basis=str(error))
        value, low, high = (None if each is None else rounded(each, self.unit) for each in exact)
        used = (
            f"{working(rate.normalize())} $/{each} of {day_name(curves[each].date)}"
            for each, rate in rates.items()
        )
        basis = ", ".join([f"From {price.value:f} {own}", *used])
        return Converted(price, exact[0], value, low, high, basis)

    def _period(self, price: Price) -> Period | None:
        """None for a label with no dates, such as `spot`."""
        if delivery(price.period) is None:
            return None
        return delivery_period(self._reader.catalogue, price.series, price.period)

    def _curve(self, currency: str, day: date) -> CurvePoints:
        """The latest on or before that day."""
        if currency not in self._curves:
            code = self._reader.catalogue.exchange_rates.get(currency, "")
            self._curves[currency] = _curves(code, *self._dates)
        curves = self._curves[currency]
        if found := bisect_right(curves, day, key=lambda curve: curve.date):
            return curves[found - 1]
        raise MethodologyError(f"The desk has no {currency} rate for this date.")


def _curves(code: str, start: date, end: date) -> list[CurvePoints]:
    points = Price.objects.filter(series=code, period__in=POINTS, value__isnull=False)
    first = last_date(points.filter(date__lte=start)) or start
    rows = points.filter(date__range=(first, end)).order_by("date", "period", "revision")
    rates: dict[date, dict[str, Decimal]] = defaultdict(dict)
    for day, point, rate in rows.values_list("date", "period", "value"):
        if rate is not None:
            rates[day][point] = rate
    return [CurvePoints(day, each) for day, each in rates.items()]


def _fuel(reader: Reader, series: Series) -> Fuel:
    running = series.code in reader.catalogue.series
    return fuel_of(series.code, reader.catalogue) if running else Fuel()
