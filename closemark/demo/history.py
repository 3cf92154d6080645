"""A report's prices before its first issue, which give that issue its changes and charts.

Importing them takes a moment, where publishing each date would take seconds.
"""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from assessments.prices.calculation import gather
from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Calculated
from catalogue.layouts import PriceTable
from catalogue.selectors import catalogue_on
from catalogue.timetable import DAY, has_edition, is_due, issue_before
from closemark.demo.cast import Cast
from closemark.demo.diary import DAILY, Entry
from closemark.demo.references import Provider
from closemark.demo.store import add_history
from closemark.demo.world import fair_price, quoted
from market_data.services.store import NewPrice
from methodology.graph import calculate
from methodology.numbers import mean, round_price
from methodology.periods import halves, published_periods
from methodology.units import places

DAYS_BACK = 35
HALF_A_RANGE = 0.0016


def import_history(cast: Cast, provider: Provider, first: Entry) -> None:
    catalogue, report, actor = catalogue_on(first.on), first.report, cast["editor"]
    previous, markets = issue_before(catalogue, report, first.on), catalogue.markets_of(report)
    past = (first.on - back * DAY for back in range(DAYS_BACK, 0, -1))
    days = [day for day in past if has_edition(catalogue, report, day)] if markets else [previous]
    due = ((each, day) for day in days for each in markets if is_due(catalogue, each, day))
    add_history(actor, (price for each in due for price in _assessed(*each)), first.at)

    provider.deliver_past(first, previous, days)
    wanted = {day: _worked_out(catalogue, first, in_full=day == previous) for day in days}
    found = (price for day in days for price in _calculated(catalogue, wanted[day], day))
    add_history(actor, found, first.at)


def _assessed(series: Assessed, day: date) -> Iterator[NewPrice]:
    values: dict[str, Decimal] = {}
    periods = published_periods(series.rules, day)
    for period in sorted(periods, key=lambda each: each.days):
        fair = fair_price(series.code, series.region, period.label, day, series.unit)
        parts = halves(period.label) if period.kind == "month" else ()
        value, low, high = quoted(series, fair), None, None
        if parts and values.keys() >= set(parts):
            value = mean([values[label] for label in parts])
        elif series.rules.has_range:
            reach = quoted(series, fair * HALF_A_RANGE)
            low, high = value - reach, value + reach
        values[period.label] = round_price(value, places(series.unit))
        yield NewPrice(series.code, day, period.label, 1, values[period.label], low, high)


def _worked_out(catalogue: Catalogue, first: Entry, *, in_full: bool) -> set[str]:
    """The calculated headlines, and `in_full` all else whose change is printed.

    The daily report is spared that, as it takes every netback, and later issues follow.
    """
    report = first.report
    codes = set(report.headlines)
    if in_full and report.code != DAILY:
        tables = (each for each in report.tables if isinstance(each, PriceTable))
        codes.update(code for each in tables if "change" in each.show for code in each.series)
    own = codes.intersection(report.series)
    return {code for code in own if isinstance(catalogue.series[code], Calculated)}


def _calculated(catalogue: Catalogue, codes: set[str], day: date) -> Iterator[NewPrice]:
    results = calculate(gather(catalogue, codes, day)) if codes else {}
    for code in sorted(codes):
        for each in results[code]:
            if each.value is not None:
                yield NewPrice(code, day, each.period, 1, each.value, each.low, each.high)
