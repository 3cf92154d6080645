"""The S fallback: another price plus a differential."""

from collections.abc import Mapping
from decimal import Decimal

from methodology.errors import MethodologyError
from methodology.inputs import CurvePoints, Inputs, Reading
from methodology.methods.draft import Draft
from methodology.numbers import mean
from methodology.periods import Period, halves
from methodology.readings import find, in_series_unit, label_for, own_price, period_or_spot
from methodology.rules import Rules
from methodology.screening.entries import Entry
from methodology.screening.normalise import basis_series, normalise
from methodology.workings import shown, signed, step


def reported_spread(
    period: Period, spreads: list[Entry], inputs: Inputs, anchors: Mapping[str, Decimal]
) -> Draft | None:
    """The latest spread reported for the period."""
    own = [spread for spread in spreads if period.label in spread.periods]
    for spread in reversed(own):
        row, series = spread.row, basis_series(spread.row)
        if series == inputs.series:  # the reporter may have moved its basis since screening
            spread = Entry(row, spread.periods)
            normalise(spread, period, inputs, anchors)
        if spread.normal is None:
            continue
        which = "a reported spread" if len(own) == 1 else f"the latest of {len(own)} spreads"
        basis = (row.basis or "").replace(":", " for ")
        reason = f"The value is taken from {which}, to {basis}, giving {shown(spread.price)}."
        steps = [*spread.steps, step(f"From {which}", spread.price, [row.id])]
        leans = series != inputs.series and row.basis in inputs.bases_today
        return Draft(spread.price, "S", steps, [reason], leans_on=(series,) if leans else ())
    return None


def related_plus_freight(period: Period, inputs: Inputs) -> Draft | None:
    name, route, rules = inputs.rules.related, inputs.rules.related_freight, inputs.rules
    market = own_price(find(period, inputs.related), period, inputs)
    freight = own_price(inputs.freight, period, inputs)
    if name is None or inputs.freight is None or market is None or freight is None:
        return None
    rate = f"{shown(inputs.freight.value)} {inputs.freight.unit} on {inputs.freight.date}"
    steps = [
        step(f"{name} now", market),
        step(f"{route}, {rate}, in {rules.unit}", freight),
        step("The related market plus freight", market + freight),
    ]
    reason = f"The value is {name} at {shown(market)}, plus freight of {shown(freight)}."
    return Draft(market + freight, "S", steps, [reason], leans_on=(name,))


def related_market(period: Period, inputs: Inputs) -> Draft | None:
    name = inputs.rules.related
    before = own_price(find(period, inputs.previous), period, inputs)
    if name is None or before is None:
        return None
    for labels, earlier_labels in _matches(period, inputs):
        now = _price(labels, inputs.related, inputs.curves, inputs.rules)
        then = _price(earlier_labels, inputs.related_previous, inputs.previous_curves, inputs.rules)
        if now is None or then is None:
            continue
        differential = before - then[0]
        value = now[0] + differential
        steps = [
            step(f"{name} now: {now[1]}", now[0]),
            step(f"{name} at the previous issue: {then[1]}", then[0]),
            step("This series at the previous issue", before),
            step("The differential then", differential),
            step("The related market plus that differential", value),
        ]
        reason = (
            f"The value follows {name} at {shown(now[0])}, {signed(differential)}, "
            "the differential at the previous issue."
        )
        return Draft(value, "S", steps, [reason], leans_on=(name,))
    return None


def netback(period: Period, inputs: Inputs) -> Draft | None:
    decision = inputs.decisions.get(period.label)
    if decision and decision.key in ("F", None):
        return None  # the reporter's own figure must outlast a netback that moves after the close
    value = own_price(find(period, inputs.netbacks), period, inputs)
    if value is None:
        return None
    what = (
        f"netback from {inputs.netback_from}" if inputs.netback_from else "netback or net-forward"
    )
    reason = f"The value is the {what}, {shown(value)}."
    steps = [step(f"The {what}", value)]
    return Draft(value, "S", steps, [reason], leans_on=inputs.netback_rests_on)


def _matches(period: Period, inputs: Inputs) -> list[tuple[tuple[str, ...], tuple[str, ...]]]:
    """The related market's periods that can stand for this one, now and at the previous issue."""
    if period.kind == "window":
        now, then = label_for(period, inputs.related), label_for(period, inputs.related_previous)
        return [] if now is None or then is None else [((now,), (then,))]
    choices: list[tuple[str, ...]] = [(period.label,)]
    if period.kind == "half-month":
        choices.append((period.label.rpartition("-")[0],))
    if period.kind == "month":
        choices.append(halves(period.label))
    return [(now, then) for now in choices for then in sorted(choices, key=lambda c: c != now)]


def _price(
    labels: tuple[str, ...],
    readings: Mapping[str, Reading],
    curves: Mapping[str, CurvePoints],
    rules: Rules,
) -> tuple[Decimal, str] | None:
    """The mean of those periods in the series' unit, and words that say what was read."""
    if not all(label in readings for label in labels):
        return None
    values, words = [], []
    for label in labels:
        reading, period = readings[label], period_or_spot(label, rules)
        try:
            value, rates = in_series_unit(reading.value, reading.unit, period, rules, curves)
        except MethodologyError:
            return None
        values.append(value)
        words.append(f"{label} was {shown(reading.value)} {reading.unit} on {reading.date}{rates}")
    return mean(values), "; ".join(words)
