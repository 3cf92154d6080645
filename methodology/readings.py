"""Finding prices that were read from elsewhere, and bringing them to the series' unit."""

from collections.abc import Mapping
from decimal import Decimal

from methodology.currency import describe, has_points, period_rate
from methodology.errors import MethodologyError
from methodology.inputs import CurvePoints, Inputs, Reading
from methodology.periods import Period, parse_period
from methodology.rules import Rules
from methodology.units import convert_price, convertible, currency
from methodology.workings import shown


def period_or_spot(label: str, rules: Rules) -> Period | None:
    """None for a label such as `day-ahead`, or for none at all."""
    try:
        return parse_period(label, february_split=rules.periods.february_split)
    except MethodologyError:
        return None


def in_series_unit(
    value: Decimal,
    unit: str,
    period: Period | None,
    rules: Rules,
    curves: Mapping[str, CurvePoints],
) -> tuple[Decimal, str]:
    """The price, and words that name any exchange rates. Raises if it cannot be converted."""
    if unit == rules.unit:
        return value, ""
    rates, words = {}, ""
    if convertible(unit, rules.unit, rules.fuel) and currency(unit) != currency(rules.unit):
        for code in (currency(unit), currency(rules.unit)):
            if code in curves and has_points(curves[code]):
                rates[code] = period_rate(curves[code], period)
                words += f", at {shown(rates[code])} $/{code} on {describe(curves[code])}"
    return convert_price(value, unit, rules.unit, fuel=rules.fuel, rates=rates), words


def label_for(period: Period, readings: Mapping[str, Reading]) -> str | None:
    """A period's own label. A rolling window matches the latest window, whatever its days."""
    if period.kind != "window":
        return period.label if period.label in readings else None
    windows = [label for label in readings if "/" in label or not label]
    return max(
        windows,
        key=lambda label: (readings[label].date, label == period.label, label),
        default=None,
    )


def find(period: Period, readings: Mapping[str, Reading]) -> Reading | None:
    label = label_for(period, readings)
    return None if label is None else readings[label]


def last_published(period: Period, inputs: Inputs) -> Reading | None:
    return find(period, inputs.last) or find(period, inputs.previous)


def nearest_previous(period: Period, inputs: Inputs) -> Period | None:
    """Of the previous issue's periods, the nearest, preferring one of the same kind."""
    earlier = filter(None, (period_or_spot(label, inputs.rules) for label in inputs.previous))
    return min(
        earlier,
        key=lambda p: (p.kind != period.kind, abs(p.middle - period.middle), p.start),
        default=None,
    )


def previous_or_nearest(period: Period, inputs: Inputs) -> Reading | None:
    nearest = nearest_previous(period, inputs)
    return find(period, inputs.previous) or (
        inputs.previous.get(nearest.label) if nearest else None
    )


def own_price(reading: Reading | None, period: Period, inputs: Inputs) -> Decimal | None:
    """An earlier value of this series, whose unit may have been changed since."""
    if reading is None:
        return None
    try:
        return in_series_unit(reading.value, reading.unit, period, inputs.rules, inputs.curves)[0]
    except MethodologyError:
        return None
