"""Where each reference series has got to."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from catalogue.book import Catalogue
from catalogue.definitions import Reference
from common.wording import period_name
from market_data.front import delivery, period_order
from market_data.models import Price
from market_data.prices import latest_of_each
from market_data.staleness import is_stale
from methodology.currency import POINTS
from methodology.numbers import plain
from methodology.periods import periods_on
from methodology.rules import PeriodRule

MONTHS_OFFERED = PeriodRule("months", 1, 6)
SPARE_LINES = 3


@dataclass(frozen=True)
class Latest:
    series: Reference
    prices: list[Price]  # those of its latest date, nearest period first
    stale: bool


def latest_references(catalogue: Catalogue, on: date) -> dict[str, Latest]:
    """Every reference series, in two queries."""
    series = {code: each for code, each in catalogue.series.items() if isinstance(each, Reference)}
    found = latest_of_each(series, on)
    # Stale here is stale for any report, whichever holidays it keeps.
    calendars = [catalogue.calendars[each.schedule.calendar] for each in catalogue.enabled_reports]

    def latest(each: Reference) -> Latest:
        by_period = found.get(each.code, {})
        prices = [by_period[label] for label in sorted(by_period, key=period_order)]
        stale = (is_stale(each, price.date, on, one) for price in prices[:1] for one in calendars)
        return Latest(each, prices, any(stale))

    return {code: latest(each) for code, each in series.items()}


def periods_to_type(latest: Latest, on: date) -> list[str]:
    """Those that it last had and that have not run out, and the usual ones. Blanks are spare."""
    shapes = set(latest.series.periods)
    if shapes == {"none"}:
        return [""]
    periods = {price.period for price in latest.prices if not _has_ended(price.period, on)}
    if "none" in shapes:
        periods.add("")
    if "points" in shapes:
        periods.update(POINTS)
    if "forward" in shapes:
        periods.add("day-ahead")
    if shapes & {"months", "forward"}:
        periods.update(month.label for month in periods_on(MONTHS_OFFERED, on))
    return [*sorted(periods, key=period_order), *[""] * SPARE_LINES]


def _has_ended(label: str, on: date) -> bool:
    period = delivery(label)
    return period is not None and period.end < on


def large_move(latest: Latest, period: str, value: Decimal) -> str:
    """In words, if it is far from the last price of its period, or else of the nearest."""
    known = {price.period: price.value for price in latest.prices if price.value is not None}
    # A missing period is a fault of its own, which the import names.
    last = known.get(period, next(iter(known.values()), None) if period else None)
    if last is None or abs(value - last) * 100 <= abs(last) * latest.series.large_move_percent:
        return ""
    name = f"{latest.series.name} {period_name(period)}".strip()
    return f"{name} from {plain(last)} to {plain(value)}"
