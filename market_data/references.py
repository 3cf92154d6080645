"""Where each reference series has got to."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from django.db.models import Q

from catalogue.book import Catalogue
from catalogue.definitions import Reference
from common import seeking
from common.wording import period_name
from market_data.front import delivery
from market_data.models import Price
from market_data.prices import current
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
    last_dates = seeking.last_dates(Price.objects.filter(date__lte=on), series)
    wanted = Q(pk__in=[])
    for day in set(last_dates.values()):
        wanted |= Q(date=day, series__in=[code for code in last_dates if last_dates[code] == day])
    found = defaultdict(list)
    for price in sorted(current().filter(wanted), key=lambda price: period_order(price.period)):
        found[price.series].append(price)
    # Stale here is stale for any report, whichever holidays it keeps.
    calendars = [catalogue.calendars[each.schedule.calendar] for each in catalogue.enabled_reports]
    stale = {
        code
        for code, dated in last_dates.items()
        if any(is_stale(series[code], dated, on, calendar) for calendar in calendars)
    }
    return {code: Latest(each, found[code], code in stale) for code, each in series.items()}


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


def period_order(label: str) -> tuple[int, int, str]:
    """Nearest first, with months before quarters before years."""
    if label in POINTS:
        return 0, POINTS.index(label), ""
    if (period := delivery(label)) is None:
        return 0, len(POINTS) if label else -1, label
    return 1 + round((period.end - period.start).days / 30), period.start.toordinal(), label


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
