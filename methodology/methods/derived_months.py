"""A month that is published as the mean of its two halves."""

from collections.abc import Mapping
from decimal import Decimal
from typing import get_args

from methodology.inputs import Key
from methodology.numbers import mean, round_price
from methodology.outcome import Value
from methodology.periods import halves
from methodology.workings import step


def derive_month(label: str, values: Mapping[str, Value], digits: int) -> Value:
    parts = [values.get(half) or Value(period=half, value=None) for half in halves(label)]
    value = _mean([part.value for part in parts], digits)
    keys = {part.key for part in parts}
    steps = [step(part.period, part.value) for part in parts]
    if value is None:
        missing = " and ".join(part.period for part in parts if part.value is None)
        reason = f"Not assessed: there is no value for {missing}."
        steps.append(step(reason))
    else:
        judged = " and ".join(part.period for part in parts if part.judgement)
        reason = f"The mean of its halves, with a judgement in {judged}." if judged else ""
        steps.append(step("The mean of the halves, as published", value))
    return Value(
        period=label,
        value=value,
        low=_mean([part.low for part in parts], digits),
        high=_mean([part.high for part in parts], digits),
        key=None if value is None else next(key for key in get_args(Key) if key in keys),
        judgement=bool(reason),
        reason=reason,
        workings=tuple(steps),
        leans_on=tuple(sorted({name for part in parts for name in part.leans_on})),
        derived=True,
    )


def _mean(figures: list[Decimal | None], digits: int) -> Decimal | None:
    present = [figure for figure in figures if figure is not None]
    return round_price(mean(present), digits) if len(present) == len(figures) else None
