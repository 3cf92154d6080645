"""Reads what contract formulas need from the price store: past months, and forward prices."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from datetime import date, timedelta
from decimal import Decimal

from django.db.models import Exists, OuterRef, Q
from msgspec.structs import replace

from assessments.quotations import latest_curves, latest_prices
from catalogue.book import Catalogue
from catalogue.definitions import Reference
from market_data.models import Price
from methodology.contract_formula import Contract
from methodology.contract_fuels import forward_labels, settled_label
from methodology.contract_terms import Indexation, currencies_of
from methodology.graph import Snapshot
from methodology.inputs import Reading
from methodology.monthly import monthly_means
from methodology.periods import periods_on
from methodology.structures import add_months, months_averaged
from methodology.units import currencies_between, currency

Months = dict[date, Decimal]  # by each month's first day
# A day's price is the first of these that the series has. Futures have none: see `_front_month`.
DAILY = ("", "day-ahead", "spot")
# How late a monthly figure may be, and its proxy still be compared with it.
MONTHS_LATE = 6


def monthly_prices(
    series: Collection[Reference], since: date = date.min, until: date = date.max
) -> dict[str, Months]:
    """Each whole month's mean, or its monthly figure, in one query."""
    wanted = Q(series__in=[each.code for each in series], period__in=DAILY)
    if futures := [each.code for each in series if each.periods == ("months",)]:
        wanted |= Q(series__in=futures) & _front_month()
    stored = Price.objects.filter(wanted, date__range=(since, until), value__isnull=False)
    days: dict[tuple[str, str], dict[date, Decimal]] = defaultdict(dict)
    rows = stored.order_by("revision").values_list("series", "period", "date", "value")
    for code, period, day, value in rows:
        days[code, period if period in DAILY else ""][day] = value
    found = {}
    for each in series:
        dated = next((days[key] for label in DAILY if (key := (each.code, label)) in days), {})
        found[each.code] = dated if each.monthly else monthly_means(dated, each.stale_after_days)
    return found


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
        compared = contract.proxy_months if fuel.proxy else 0
        since = min(since, months[0], add_months(this_month, -compared - MONTHS_LATE))
    if not codes:
        return snapshot
    codes |= {code for name, code in catalogue.exchange_rates.items() if name in currencies}
    prices = defaultdict(dict, {code: dict(each) for code, each in snapshot.prices.items()})
    for code, label, reading in _settled(catalogue, codes, since, snapshot.date):
        prices[code][label] = reading
    for (code, label), price in latest_prices(forward, snapshot.date).items():
        if price.value is not None:
            reading = Reading(price.value, catalogue.series[code].unit, price.date)
            prices[code].setdefault(label, reading)
    curves = latest_curves(catalogue, currencies - snapshot.curves.keys(), snapshot.date)
    return replace(snapshot, prices=dict(prices), curves=snapshot.curves | curves)


def _fuels_read(snapshot: Snapshot) -> Iterator[tuple[Contract, str, Indexation, list[date]]]:
    for code, formula in snapshot.formulas.items():
        if not isinstance(formula, Contract):
            continue
        listed = snapshot.series[code]
        for period in (each for rule in listed.periods for each in periods_on(rule, snapshot.date)):
            terms = formula.terms_for(period.start)
            for fuel in terms.fuels if terms else ():
                yield formula, listed.unit, fuel, months_averaged(fuel.structure, period.start)


def _settled(
    catalogue: Catalogue, codes: set[str], since: date, on: date
) -> Iterator[tuple[str, str, Reading]]:
    series = [catalogue.find_reference(code) for code in sorted(codes)]
    # From a month earlier, so that the cut is not taken for the start of a series.
    found = monthly_prices(series, add_months(since, -1), on)
    for each in series:
        for month, value in sorted(found[each.code].items()):
            if since <= month < on.replace(day=1):
                dated = month if each.monthly else add_months(month, 1) - timedelta(1)
                yield each.code, settled_label(month), Reading(value, each.unit, dated)
