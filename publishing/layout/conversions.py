"""Prices in other units and currencies, and the exchange rates that convert them."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from assessments.prices.quotations import Quotation
from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Reference
from catalogue.layouts import Conversions, RateTable
from common.wording import amount, day_name
from market_data.services.store import NewPrice
from methodology.errors import MethodologyError
from methodology.numbers import round_price, trim
from methodology.rules import Fuel
from methodology.units import convert_price, currencies_between, places
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import (
    MISSING,
    STALE,
    as_of_note,
    front_price,
    marked_name,
    table_of,
    text_columns,
)
from publishing.layout.credits import sources_note
from publishing.layout.quoting import latest

SPOT = "spot"


def conversions(layout: Conversions, draft: Draft) -> Iterator[Table]:
    prices = [price for code in layout.series if (price := front_price(code, draft))]
    if not prices:
        return
    rates = _rates_needed(layout, draft)
    known = {currency: rate.value for currency, rate in rates.items() if rate.value is not None}
    rows = (
        [
            Cell(marked_name(draft.catalogue.series[price.series])),
            *(_converted(price, unit, known, draft) for unit in layout.units),
        ]
        for price in prices
    )
    used = (
        f"{amount(rate.value)} {rate.unit} of {day_name(rate.date)}"
        for rate in rates.values()
        if rate.date
    )
    note = " ".join([*(f"Converted at {words}." for words in used), as_of_note(prices, draft)])
    columns = [*text_columns(""), *map(Column, layout.units)]
    yield table_of(layout, columns, rows, unit="calculated", note=note)


def rate_table(layout: RateTable, draft: Draft) -> Iterator[Table]:
    rates = [rate_at(code, layout.point, draft) for code in layout.rates]
    columns = [*text_columns(""), Column("Rate"), *text_columns("Unit", "Date", "Time")]
    rows = (_rate_row(rate, layout) for rate in rates)
    yield table_of(layout, columns, rows, note=sources_note(rates))


def rate_at(code: str, point: str, draft: Draft) -> Quotation:
    """That point's latest rate, unless there is a later day's spot rate."""
    found = latest([(code, point), (code, SPOT)], draft.date, draft)
    return max(found[code, point], found[code, SPOT], key=lambda each: each.date or date.min)


def _rate_row(rate: Quotation, layout: RateTable) -> list[Cell]:
    name, unit = Cell(rate.series.label), Cell(rate.unit)
    if rate.value is None or rate.date is None:
        return [name, MISSING, unit, Cell(""), Cell("")]
    value = Cell(amount(round_price(rate.value, layout.places)), "strong", STALE * rate.stale)
    time = layout.time if rate.period == layout.point else "Spot rate"
    return [name, value, unit, Cell(day_name(rate.date)), Cell(time)]


def _rates_needed(layout: Conversions, draft: Draft) -> dict[str, Quotation]:
    codes = draft.catalogue.exchange_rates
    needed = {
        currency
        for code in layout.series
        for unit in layout.units
        for currency in currencies_between(draft.catalogue.series[code].unit, unit)
    }
    return {each: rate_at(codes[each], layout.point, draft) for each in sorted(needed & set(codes))}


def _converted(price: NewPrice, unit: str, rates: Mapping[str, Decimal], draft: Draft) -> Cell:
    own, fuel = draft.catalogue.series[price.series].unit, fuel_of(price.series, draft.catalogue)
    ends = (price.value,) if price.low is None else (price.low, price.high)
    try:
        values = [
            convert_price(e, own, unit, fuel=fuel, rates=rates) for e in ends if e is not None
        ]
    except MethodologyError:  # no exchange rate, or no density
        values = []
    texts = [amount(round_price(trim(value), places(unit))) for value in values]
    if not texts:
        return MISSING
    return Cell(" – ".join(texts), "strong" if unit == own else "")


def fuel_of(code: str, catalogue: Catalogue) -> Fuel:
    """A calculated price is for the fuel of the first market that it draws on."""
    series = catalogue.series[code]
    if isinstance(series, Assessed):
        return series.rules.fuel
    if isinstance(series, Reference):
        return Fuel()
    fuels = (fuel_of(each, catalogue) for each in catalogue.inputs_of(series))
    return next((fuel for fuel in fuels if fuel != Fuel()), Fuel())
