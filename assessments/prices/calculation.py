"""Gathers all that calculated series read, in a number of queries that does not grow with them."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from datetime import date, timedelta

from msgspec.structs import replace

from assessments.contracts.fuel_prices import with_fuel_prices
from assessments.prices.earlier import latest_issued, read_history
from assessments.prices.quotations import latest_curves, latest_prices
from catalogue.book import Catalogue
from catalogue.calculated import carries, drawn_on, listed, near
from catalogue.definitions import Calculated, Reference, Series
from catalogue.timetable import DAY, has_edition, is_due, issue_before
from market_data import prices
from methodology.formulas.history import History, PriceKey, Span, within
from methodology.formulas.sheet import Sheet, carried_span
from methodology.graph import VERSION, Snapshot, calculate
from methodology.inputs import Reading
from methodology.periods import Period, periods_on

Readings = Mapping[str, Mapping[str, Reading]]  # by series, then period
Due = dict[str, list[Period]]  # the periods to calculate, by series


def gather(
    catalogue: Catalogue,
    codes: Collection[str],
    on: date,
    assessed: Readings | None = None,
    *,
    shown: Collection[str] = (),
    shown_later: Collection[str] = (),
) -> Snapshot:
    """What it takes to calculate `codes`. Values in `assessed` stand in for stored prices."""
    series = drawn_on(catalogue, codes)
    plan = _plan(catalogue, series, on)
    sheet = plan.sheet()
    due = {
        code: formula.periods(plan.series[code].periods, sheet)
        for code, formula in plan.formulas.items()
        if code not in plan.unpublished
    }
    given = {code: dict(values) for code, values in (assessed or {}).items() if code in series}
    references = {code for code, each in series.items() if isinstance(each, Reference)}
    # A series that was asked for is calculated or n/a, whatever is stored for it.
    own = series.keys() - references - given.keys() - (plan.formulas.keys() & set(codes))
    found = prices.prices_on(own, on)
    for (code, period), price in latest_prices(_wanted(sheet, due), on).items():
        found.setdefault(code, {})[period] = price
    stored = {code: prices.readings(found[code].values(), series[code].unit) for code in found}
    spans = {*_spans(sheet, due), *_carried(sheet, due, stored | given)}
    curves = {
        day: latest_curves(catalogue, names, day) for day, names in _currencies(sheet, due).items()
    }
    snapshot = replace(
        plan,
        prices=stored | given,
        history=_completed(catalogue, read_history(spans, series), spans),
        curves=curves.pop(on, {}),
        earlier_curves=curves,
        shown=_shown(catalogue, shown, shown_later, on),
    )
    return with_fuel_prices(snapshot, catalogue)


def _shown(
    catalogue: Catalogue, codes: Collection[str], later: Collection[str], on: date
) -> dict[str, dict[str, Reading]]:
    series = [catalogue.find_series(code) for code in codes]
    at_once = latest_issued([each for each in series if each.code not in later], on)
    return at_once | latest_issued([each for each in series if each.code in later], on - DAY)


def _plan(catalogue: Catalogue, series: Mapping[str, Series], on: date) -> Snapshot:
    """A snapshot without its prices."""
    calculated = {code: each for code, each in series.items() if isinstance(each, Calculated)}
    formulas = [each.formula for each in calculated.values()]
    entries = {
        code: replace(listed(each), carries=carries(catalogue, each, on))
        for code, each in series.items()
    }
    routes = sorted({route for each in formulas for route in each.routes()})
    reports = {code for each in formulas for code in each.reports()}
    calendars = {name for each in formulas for name in each.calendars()}
    calendars |= {each.futures.calendar for each in entries.values() if each.futures}
    return Snapshot(
        date=on,
        version=VERSION,
        series=entries,
        formulas={code: each.formula for code, each in calculated.items()},
        exchange_rates=catalogue.exchange_rates,
        freight=replace(catalogue.freight, distances={r: catalogue.distances[r] for r in routes}),
        calendars={name: near(catalogue.calendars[name], on) for name in sorted(calendars)},
        previous_issues={
            code: issue_before(catalogue, catalogue.reports[code], on) for code in sorted(reports)
        },
        unpublished=tuple(
            sorted(c for c, each in calculated.items() if _rests(catalogue, each, on))
        ),
    )


def _rests(catalogue: Catalogue, series: Calculated, on: date) -> bool:
    """Whether its report goes out without it. A date between editions is only hypothetical."""
    if is_due(catalogue, series, on):
        return False
    return any(has_edition(catalogue, each, on) for each in catalogue.reports_with(series.code))


def _wanted(sheet: Sheet, due: Due) -> set[PriceKey]:
    return {
        (read, "" if sheet.series[read].spot else label)
        for code, periods in due.items()
        for period in periods
        for read, label in sheet.formulas[code].wants(period, sheet.freight)
        if sheet.series[read].reference
    }


def _spans(sheet: Sheet, due: Due) -> Iterator[Span]:
    for code, periods in due.items():
        if periods:
            yield from sheet.formulas[code].spans(periods, sheet)


def _carried(sheet: Sheet, due: Due, found: Readings) -> Iterator[Span]:
    """The latest published value of whatever a series that carries may find missing."""
    carrying = (sheet.formulas[code] for code in due if sheet.series[code].carries)
    for code in {code for each in carrying for code in each.inputs(sheet.freight)} - due.keys():
        for rule in sheet.series[code].periods:
            for period in periods_on(rule, sheet.date):
                if period.label not in found.get(code, {}):
                    yield carried_span(code, period, sheet.date)


def _currencies(sheet: Sheet, due: Due) -> dict[date, set[str]]:
    found: dict[date, set[str]] = defaultdict(set)
    for code in due:
        formula = sheet.formulas[code]
        if names := formula.currencies(sheet.series[code].unit, sheet):
            found[formula.rates_day(sheet) or sheet.date] |= names
    return found


def _completed(catalogue: Catalogue, history: History, spans: Iterable[Span]) -> History:
    """With a calculated input worked out for any day in a span on which it was never stored."""
    for span in sorted(spans, key=str):
        series = catalogue.series[span.code]
        if not (span.start and isinstance(series, Calculated) and series.schedule):
            continue
        stored = prices.current().filter(series=span.code, date__range=(span.start, span.end))
        days = {span.start + timedelta(n) for n in range((span.end - span.start).days + 1)}
        for day in sorted(days - set(stored.values_list("date", flat=True))):
            if is_due(catalogue, series, day):
                _add_day(catalogue, series, day, history.setdefault(span.code, {}))
    return history


def _add_day(
    catalogue: Catalogue, series: Calculated, day: date, history: dict[str, tuple[Reading, ...]]
) -> None:
    if within(Span(series.code, None, day, day), history):
        return
    for each in calculate(gather(catalogue, [series.code], day))[series.code]:
        if each.value is not None:
            reading = Reading(each.value, series.unit, day, each.low, each.high)
            readings = (*history.get(each.period, ()), reading)
            history[each.period] = tuple(sorted(readings, key=lambda each: each.date))
