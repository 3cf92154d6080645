"""Reads what contract formulas need from the price store: past months, and forward prices."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from datetime import date

from django.db.models import Exists, OuterRef, Q
from msgspec.structs import replace

from assessments.prices.quotations import latest_curves, latest_prices
from catalogue.book import Catalogue
from catalogue.calculated import listed
from catalogue.definitions import Reference
from market_data.models import Price
from methodology.contracts.monthly import DAILY, Months, months_of
from methodology.contracts.structures import months_averaged
from methodology.contracts.terms import Indexation, currencies_of
from methodology.formulas.contract_formula import Contract
from methodology.formulas.contract_fuels import forward_labels
from methodology.formulas.history import History
from methodology.graph import Snapshot
from methodology.inputs import Reading
from methodology.periods import add_months, periods_on
from methodology.units import currencies_between, currency

# How far back a fuel's latest monthly figure is sought.
MONTHS_LATE = 6


def daily_prices(
    series: Collection[Reference], since: date = date.min, until: date = date.max
) -> History:
    """All that their months are worked out from, in one query."""
    units = {each.code: each.unit for each in series}
    wanted = Q(series__in=units, period__in=DAILY)
    if futures := [each.code for each in series if each.periods == ("months",)]:
        wanted |= Q(series__in=futures) & _front_month()
    stored = Price.objects.filter(wanted, date__range=(since, until))
    found: dict[str, dict[str, dict[date, Reading]]] = {code: defaultdict(dict) for code in units}
    rows = stored.order_by("date", "revision").values_list("series", "period", "date", "value")
    for code, period, day, value in rows:
        if value is not None:
            found[code][period][day] = Reading(value, units[code], day)
    return {
        code: {period: tuple(days.values()) for period, days in periods.items()}
        for code, periods in found.items()
    }


def monthly_prices(series: Collection[Reference], longest_gap: int) -> dict[str, Months]:
    daily = daily_prices(series)
    return {
        each.code: months_of(daily[each.code], monthly=each.monthly, longest_gap=longest_gap)
        for each in series
    }


def _front_month() -> Q:
    same_day = Price.objects.filter(series=OuterRef("series"), date=OuterRef("date"))
    return Q(~Exists(same_day.filter(period__lt=OuterRef("period"))))


def with_fuel_prices(snapshot: Snapshot, catalogue: Catalogue) -> Snapshot:
    """Adds all that its signed contract formulas read."""
    this_month = snapshot.date.replace(day=1)
    since, codes, currencies, forward = this_month, set(), set(), set()
    for contract, unit, fuel, months in _fuels_read(snapshot):
        market = fuel.forward or fuel.series
        own, quoted = (snapshot.series[code].unit for code in (fuel.series, market))
        codes |= {fuel.series, market} if fuel.proxy else {fuel.series}
        currencies |= {*currencies_of(own, currency(unit)), *currencies_between(own, quoted)}
        forward |= {(market, label) for month in months for label in forward_labels(month)}
        compared = contract.limits.proxy_months if fuel.proxy else 0
        since = min(since, months[0], add_months(this_month, -compared - MONTHS_LATE))
    if not codes:
        return snapshot
    codes |= {code for name, code in catalogue.exchange_rates.items() if name in currencies}
    prices = defaultdict(dict, {code: dict(each) for code, each in snapshot.prices.items()})
    # From a month earlier, so that the cut is not taken for the start of a series.
    series = [catalogue.find_reference(code) for code in sorted(codes)]
    history = _joined(snapshot.history, daily_prices(series, add_months(since, -1), snapshot.date))
    for (code, label), price in latest_prices(forward, snapshot.date).items():
        if price.value is not None:
            reading = Reading(price.value, catalogue.series[code].unit, price.date)
            prices[code].setdefault(label, reading)
    curves = latest_curves(catalogue, currencies - snapshot.curves.keys(), snapshot.date)
    return replace(
        snapshot,
        series={each.code: listed(each) for each in series} | snapshot.series,
        prices=dict(prices),
        history=history,
        curves=snapshot.curves | curves,
    )


def _fuels_read(snapshot: Snapshot) -> Iterator[tuple[Contract, str, Indexation, list[date]]]:
    for code, formula in snapshot.formulas.items():
        if not isinstance(formula, Contract):
            continue
        entry = snapshot.series[code]
        for period in (each for rule in entry.periods for each in periods_on(rule, snapshot.date)):
            terms = formula.terms_for(period.start)
            for fuel in terms.fuels if terms else ():
                yield formula, entry.unit, fuel, months_averaged(fuel.structure, period.start)


def _joined(held: History, more: History) -> History:
    joined = {code: dict(periods) for code, periods in held.items()}
    for code, periods in more.items():
        for period, readings in periods.items():
            own = joined.setdefault(code, {})
            days = {each.date: each for each in (*readings, *own.get(period, ()))}
            own[period] = tuple(days[day] for day in sorted(days))
    return joined
