"""The fallbacks, in order, for a period with too little evidence of its own."""

from collections.abc import Mapping
from decimal import Decimal

from methodology.inputs import Inputs
from methodology.methods.draft import Draft
from methodology.methods.spread_fallback import (
    netback,
    related_market,
    related_plus_freight,
    reported_spread,
)
from methodology.outcome import Value
from methodology.periods import Period
from methodology.readings import find, last_published, nearest_previous, own_price
from methodology.screening.entries import Entry
from methodology.workings import shown, signed, step


def anchor_prices(values: Mapping[str, Value]) -> dict[str, Decimal]:
    """The T and B values, from which other periods can be drawn."""
    return {
        label: value.value
        for label, value in values.items()
        if value.key in ("T", "B") and value.value is not None
    }


def fall_back(
    period: Period,
    periods: list[Period],
    settled: Mapping[str, Value],
    spreads: list[Entry],
    inputs: Inputs,
) -> Draft:
    draft = (
        reported_spread(period, spreads, inputs, anchor_prices(settled))
        or related_plus_freight(period, inputs)
        or related_market(period, inputs)
        or netback(period, inputs)
        or _from_neighbours(period, periods, settled, inputs)
        or _from_previous(period, inputs)
    )
    if draft is None:
        reason = "Not assessed: there is too little evidence, and no other price to work from."
        return Draft(None, None, [step("There is nothing to fall back on")], [reason])
    draft.doubts.insert(0, "No deal or two-sided market counted for this period.")
    return draft


def _from_neighbours(
    period: Period, periods: list[Period], settled: Mapping[str, Value], inputs: Inputs
) -> Draft | None:
    anchors = anchor_prices(settled)
    before = [other for other in periods if other.label in anchors and other.start < period.start]
    after = [other for other in periods if other.label in anchors and other.start > period.start]
    neighbours = before[-1:] + after[:1]
    if not neighbours:
        return None
    if len(neighbours) == 2:
        draft = _interpolate(period, before[-1], after[0], anchors)
    else:
        draft = _extrapolate(period, neighbours[0], anchors[neighbours[0].label], inputs)
    leans_on = {name for other in neighbours for name in settled[other.label].leans_on}
    draft.leans_on = tuple(sorted(leans_on))
    return draft


def _interpolate(
    period: Period, before: Period, after: Period, anchors: Mapping[str, Decimal]
) -> Draft:
    start, end = anchors[before.label], anchors[after.label]
    days, span = (period.middle - before.middle).days, (after.middle - before.middle).days
    value = start + (end - start) * days / span
    steps = [
        step(f"{before.label}, whose middle day is {before.middle}", start),
        step(f"{after.label}, whose middle day is {after.middle}", end),
        step(f"A straight line between them, {days} of {span} days along", value),
    ]
    reason = (
        f"The value lies on a straight line from {before.label} at {shown(start)} "
        f"to {after.label} at {shown(end)}."
    )
    return Draft(value, "I", steps, [reason])


def _extrapolate(period: Period, nearest: Period, price: Decimal, inputs: Inputs) -> Draft:
    own, other = (own_price(find(p, inputs.previous), p, inputs) for p in (period, nearest))
    if own is None or other is None:
        differential, how = Decimal(0), "as the previous issue had no differential between them"
    else:
        differential, how = own - other, "their differential in the previous issue"
    value = price + differential
    steps = [
        step(f"{nearest.label}, the nearest period with a T or B value", price),
        step(f"Add {shown(differential)}, {how}", value),
    ]
    reason = f"The value is {nearest.label} at {shown(price)}, {signed(differential)}, {how}."
    return Draft(value, "I", steps, [reason])


def _from_previous(period: Period, inputs: Inputs) -> Draft | None:
    reading, what = last_published(period, inputs), "The last published value"
    if reading is None and (nearest := nearest_previous(period, inputs)):
        reading, what = inputs.previous[nearest.label], f"The value for {nearest.label}"
    value = own_price(reading, period, inputs)
    if reading is None or value is None:
        return None
    reason = f"{what}, {shown(value)} on {reading.date}, is carried forward."
    return Draft(value, "F", [step(f"{what}, on {reading.date}", value)], [reason])
