"""The latest reference prices on a date, and whether they are too old to trust."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal

from django.db.models import Max, QuerySet

from catalogue.book import Catalogue
from catalogue.definitions import Reference
from market_data import prices
from market_data.models import Price
from market_data.staleness import is_stale
from methodology.calendars import Calendar
from methodology.currency import convert_on_curves, has_points
from methodology.errors import MethodologyError
from methodology.formulas.history import PriceKey
from methodology.inputs import CurvePoints, Reading
from methodology.numbers import round_price, trim
from methodology.periods import Period, parse_period
from methodology.units import currencies_between, places

# Nearly every price is found this near, which spares a search of its series' whole history.
RECENT = timedelta(days=7)


@dataclass(frozen=True)
class Quotation:
    series: Reference
    period: str
    unit: str
    value: Decimal | None = None
    date: "date | None" = None
    stale: bool = False  # the price is, or the currency curve that converted it
    lacks: str = ""  # why it has no value
    rates: str = ""  # words that name any exchange rate


def latest_quotations(
    catalogue: Catalogue,
    wanted: Collection[PriceKey],
    on: date,
    *,
    calendar: Calendar,
    unit: str | None = None,
    stored: QuerySet[Price] | None = None,
) -> dict[PriceKey, Quotation]:
    """In `unit` where one is given. A price that needs no conversion keeps its digits."""
    series = {code: catalogue.find_reference(code) for code, _ in wanted}
    needs = {code: currencies_between(s.unit, unit or s.unit) for code, s in series.items()}
    currencies = {name for names in needs.values() for name in names}
    curves = latest_curves(catalogue, currencies, on, stored)
    rates = catalogue.exchange_rates
    old_curves = {
        name
        for name, curve in curves.items()
        if is_stale(catalogue.find_reference(rates[name]), curve.date, on, calendar)
    }
    latest = latest_prices(wanted, on, stored)
    found = {}
    for code, period in wanted:
        quotation = Quotation(series[code], period, unit or series[code].unit)
        price = latest.get((code, period))
        if price is None or price.value is None:
            quotation = replace(quotation, lacks=f"{code}:{period}".rstrip(":"))
        elif absent := [rates.get(name, name) for name in needs[code] if name not in curves]:
            quotation = replace(quotation, date=price.date, lacks=", ".join(absent))
        else:
            stale = is_stale(series[code], price.date, on, calendar)
            quotation = replace(quotation, stale=stale or not old_curves.isdisjoint(needs[code]))
            reading = Reading(price.value, series[code].unit, price.date)
            quotation = _valued(quotation, reading, curves)
        found[code, period] = quotation
    return found


def _valued(quotation: Quotation, reading: Reading, curves: dict[str, CurvePoints]) -> Quotation:
    if reading.unit == quotation.unit:
        return replace(quotation, value=reading.value, date=reading.date)
    value, rates = convert_on_curves(reading, quotation.unit, _delivery(quotation.period), curves)
    value = round_price(trim(value), places(quotation.unit))
    return replace(quotation, value=value, date=reading.date, rates=rates.removeprefix(", "))


def _delivery(label: str) -> Period | None:
    try:
        return parse_period(label)
    except MethodologyError:  # day-ahead, or no period
        return None


def latest_prices(
    wanted: Collection[PriceKey], on: date, stored: QuerySet[Price] | None = None
) -> dict[PriceKey, Price]:
    """Each one's latest value on or before the date, in at most three queries."""
    store = Price.objects.all() if stored is None else stored
    known = store.filter(date__lte=on, value__isnull=False)
    found = _latest(known.filter(**_among(wanted), date__gte=on - RECENT), wanted)
    if older := set(wanted) - found.keys():
        candidates = known.filter(**_among(older))
        last = candidates.values_list("series", "period").annotate(last=Max("date"))
        found |= _latest(candidates.filter(date__in={day for _, _, day in last}), older)
    return found


def _among(keys: Collection[PriceKey]) -> dict[str, set[str]]:
    return {"series__in": {code for code, _ in keys}, "period__in": {period for _, period in keys}}


def _latest(stored: Iterable[Price], wanted: Collection[PriceKey]) -> dict[PriceKey, Price]:
    oldest_first = sorted(stored, key=lambda price: (price.date, price.revision))
    return {key: each for each in oldest_first if (key := (each.series, each.period)) in wanted}


def latest_curves(
    catalogue: Catalogue, currencies: set[str], on: date, stored: QuerySet[Price] | None = None
) -> dict[str, CurvePoints]:
    rates = catalogue.exchange_rates
    found = {
        name: prices.latest_curve(rates[name], on, stored) for name in currencies & rates.keys()
    }
    return {name: curve for name, curve in sorted(found.items()) if curve and has_points(curve)}
