"""Gathers all that calculated series read, in a number of queries that does not grow with them."""

from collections.abc import Collection, Iterable, Mapping
from datetime import date

from msgspec.structs import replace

from assessments.quotations import latest_curves, latest_prices
from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Calculated, Reference, Series
from market_data import prices
from methodology.formulas import Formula
from methodology.freight import FreightTables, pair
from methodology.graph import Snapshot
from methodology.inputs import Reading
from methodology.netbacks import Netback
from methodology.periods import periods_on
from methodology.sheet import Key, Listed
from methodology.units import currencies_between

Readings = Mapping[str, Mapping[str, Reading]]  # by series, then period


def gather(
    catalogue: Catalogue, codes: Collection[str], on: date, assessed: Readings | None = None
) -> Snapshot:
    """What it takes to calculate `codes`. Values in `assessed` stand in for stored prices."""
    series = _drawn_on(catalogue, codes)
    formulas = {code: each.formula for code, each in series.items() if isinstance(each, Calculated)}
    plan = Snapshot(
        date=on,
        series={code: listed(each) for code, each in series.items()},
        formulas=formulas,
        exchange_rates=catalogue.exchange_rates,
        freight=_tables_for(catalogue.freight, formulas.values()),
    )
    given = {code: dict(values) for code, values in (assessed or {}).items() if code in series}
    references = {code for code, each in series.items() if isinstance(each, Reference)}
    # A series that was asked for is calculated or n/a, whatever is stored for it.
    own = series.keys() - references - given.keys() - (formulas.keys() & set(codes))
    found = prices.prices_on(own, on)
    wanted = {key for key in _wanted(plan) if key[0] in references}
    for (code, period), price in latest_prices(wanted, on).items():
        found.setdefault(code, {})[period] = price
    stored = {code: prices.readings(found[code].values(), series[code].unit) for code in found}
    return replace(
        plan, prices=stored | given, curves=latest_curves(catalogue, _currencies(plan), on)
    )


def listed(series: Series) -> Listed:
    entry = Listed(unit=series.unit, label=series.label)
    if isinstance(series, Calculated):
        return replace(entry, periods=series.periods)
    if isinstance(series, Assessed):
        rules = series.rules
        return replace(entry, periods=tuple(filter(None, (rules.periods, rules.months))))
    return entry


def _drawn_on(catalogue: Catalogue, codes: Iterable[str]) -> dict[str, Series]:
    found: dict[str, Series] = {}
    waiting = list(codes)
    while waiting:
        if (code := waiting.pop()) not in found:
            series = found[code] = catalogue.find_series(code)
            if isinstance(series, Calculated):
                waiting.extend(series.formula.inputs(catalogue.freight))
    return found


def _tables_for(tables: FreightTables, formulas: Iterable[Formula]) -> FreightTables:
    routes = {pair(each.origin, each.destination) for each in formulas if isinstance(each, Netback)}
    return replace(tables, distances={route: tables.distances[route] for route in sorted(routes)})


def _wanted(plan: Snapshot) -> set[Key]:
    return {
        key
        for code, formula in plan.formulas.items()
        for rule in plan.series[code].periods
        for period in periods_on(rule, plan.date)
        for key in formula.wants(period, plan.freight)
    }


def _currencies(plan: Snapshot) -> set[str]:
    conversions = {
        (plan.series[read].unit, unit)
        for code, formula in plan.formulas.items()
        for read, unit in formula.units(plan.series[code].unit, plan.freight).items()
    }
    return {name for units in conversions for name in currencies_between(*units)}
