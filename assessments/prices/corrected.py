"""A published assessment as it stands after any correction."""

from collections.abc import Mapping
from typing import cast

from msgspec.structs import replace

from market_data.models import Origin, Price
from methodology.inputs import Key
from methodology.outcome import Outcome, Value
from methodology.workings import step


def as_corrected(outcome: Outcome, stored: Mapping[str, Price]) -> Outcome:
    """`stored` is its latest prices, by period. The signature keeps what was first signed."""
    values = tuple(_as_stored(value, stored.get(value.period)) for value in outcome.values)
    return replace(outcome, values=values)


def _as_stored(value: Value, price: Price | None) -> Value:
    if price is None or price.origin != Origin.PUBLISHED:
        return value
    key = cast(Key | None, price.key or None)
    figures = replace(value, value=price.value, low=price.low, high=price.high, key=key)
    if figures == value and price.judgement == value.judgement:
        return value
    workings = (*value.workings, step("Corrected after publication", price.value))
    return replace(figures, judgement=price.judgement, workings=workings)
