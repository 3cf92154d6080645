"""The currency curve: a rate for each day, on a shape-preserving cubic through the points."""

from collections.abc import Mapping
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache

from dateutil.relativedelta import relativedelta

from methodology.errors import MethodologyError
from methodology.inputs import CurvePoints, Reading
from methodology.numbers import round_price
from methodology.periods import Period
from methodology.units import convert_price, currencies_between
from methodology.workings import shown

POINTS = ("spot", "1W", *(f"{months}M" for months in range(1, 25)), "3Y", "4Y", "5Y")
# Far finer than any price that a rate converts, and far coarser than a float's error.
_PLACES = 12


def has_points(curve: CurvePoints) -> bool:
    return any(point in curve.rates for point in POINTS)


def period_rate(curve: CurvePoints, period: Period | None) -> Decimal:
    """The mean of the period's daily rates. No period means spot."""
    if period is None:
        return day_rate(curve, curve.date)
    return _mean_rate(curve.date, _points(curve), period.start, period.end)


def day_rate(curve: CurvePoints, day: date) -> Decimal:
    return _mean_rate(curve.date, _points(curve), day, day)


def point_rate(curve: CurvePoints, point: str) -> Decimal:
    """The point itself, or the curve on that point's day where it was not imported."""
    return curve.rates.get(point) or day_rate(curve, _point_date(curve.date, point))


def convert_on_curves(
    reading: Reading, unit: str, period: Period | None, curves: Mapping[str, CurvePoints]
) -> tuple[Decimal, str]:
    """The price in that unit, unrounded, and words that name any exchange rates."""
    needed = [name for name in currencies_between(reading.unit, unit) if name in curves]
    rates = {name: period_rate(curves[name], period) for name in needed}
    words = (f", at {shown(rates[name])} $/{name} on {describe(curves[name])}" for name in needed)
    return convert_price(reading.value, reading.unit, unit, rates=rates), "".join(words)


def describe(curve: CurvePoints) -> str:
    names = [name for name, _ in _points(curve)]
    title = f"the currency curve of {curve.date}"
    if len(names) == len(POINTS):
        return title
    if len(names) == 1:
        return f"{title}, which has only its {names[0]} point and so is flat"
    flat = "" if names[-1] == POINTS[-1] else f" and is flat beyond {names[-1]}"
    return f"{title}, which has only {len(names)} of its {len(POINTS)} points{flat}"


def _points(curve: CurvePoints) -> tuple[tuple[str, Decimal], ...]:
    if not has_points(curve):
        raise MethodologyError(f"The currency curve of {curve.date} is empty. Import a spot rate.")
    return tuple((name, curve.rates[name]) for name in POINTS if name in curve.rates)


def _point_date(origin: date, point: str) -> date:
    if point in ("spot", "1W"):
        return origin + timedelta(7 if point == "1W" else 0)
    months = int(point[:-1]) * (12 if point.endswith("Y") else 1)
    return origin + relativedelta(months=months)


@lru_cache(maxsize=4096)
def _mean_rate(
    origin: date, points: tuple[tuple[str, Decimal], ...], start: date, end: date
) -> Decimal:
    if len(points) == 1:
        return points[0][1]

    import numpy as np
    from scipy.interpolate import PchipInterpolator

    offsets = [(_point_date(origin, name) - origin).days for name, _ in points]
    cubic = PchipInterpolator(offsets, [float(rate) for _, rate in points])
    days = np.arange((start - origin).days, (end - origin).days + 1)
    rates = cubic(days.clip(offsets[0], offsets[-1]))
    return round_price(Decimal.from_float(float(rates.mean())), _PLACES)
