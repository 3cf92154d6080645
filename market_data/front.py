"""The order of a day's periods, and which of them is the front one."""

from collections.abc import Iterable
from datetime import date
from functools import lru_cache

from market_data.models import Price
from methodology.currency import POINTS
from methodology.errors import MethodologyError
from methodology.periods import Period, parse_period

FRONT = "front"
KINDS = ("prompt", "window", "half-month", "month", "quarter", "season", "year", "other")


@lru_cache(maxsize=8192)
def delivery(label: str) -> Period | None:
    """None for a label with no dates, such as `spot`."""
    try:
        return parse_period(label)
    except MethodologyError:
        return None


@lru_cache(maxsize=8192)
def period_order(label: str) -> tuple[int, date, int, str]:
    """Sorts the shortest kind of period first, and the nearest first within a kind."""
    if period := delivery(label):
        return KINDS.index(period.kind), period.start, 0, label
    if label in POINTS:
        return 0, date.min, POINTS.index(label), label
    prompt = label in ("", "day-ahead")
    return (0 if prompt else len(KINDS)), date.min, 0, label


def front(prices: Iterable[Price]) -> Price | None:
    """Of one series on one date. An n/a keeps its place: the next period never stands in."""
    return min(prices, key=lambda price: period_order(price.period), default=None)
