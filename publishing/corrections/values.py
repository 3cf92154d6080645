"""A correction's recorded judgement, applied to an assessment's values. Replay uses it too."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, get_args

import msgspec
from msgspec.structs import replace

from assessments.rationale.names import periods_named
from methodology.errors import MethodologyError
from methodology.inputs import Decision, Key
from methodology.methods import decisions
from methodology.methods.derived_months import derive_month
from methodology.methods.draft import rounded
from methodology.numbers import precisely
from methodology.outcome import Value
from methodology.rules import Frozen, Rules
from methodology.units import places


class Figures(Frozen, frozen=True):
    """What one period should have been. A value of None is n/a."""

    value: Decimal | None
    key: Key | None = None
    low: Decimal | None = None
    high: Decimal | None = None


def checked(label: str, figures: Figures, values: Sequence[Value], rules: Rules) -> Figures:
    """As for a reporter's decision, but not bound by the evidence, which may be the error."""
    published = next((each for each in values if each.period == label), None)
    free = published and replace(
        published, best_bid=None, best_offer=None, keys_allowed=get_args(Key)
    )
    value, low, high = figures.value, figures.low, figures.high
    with precisely(), periods_named():
        decisions.check(label, Decision(value, figures.key, "Correction", low, high), free, rules)
        if value is None:
            return Figures(None)
        single = published and published.value is not None and published.low is None
        if rules.has_range and low is None and not single:
            raise MethodologyError(f"{label}: a range needs its low, its high and its value.")
        value, low, high = (rounded(each, places(rules.unit)) for each in (value, low, high))
    return Figures(value, figures.key, low, high)


def corrected(
    values: Sequence[Value], judgements: Mapping[str, Any], rules: Rules
) -> tuple[Value, ...]:
    """`judgements` is a correction's `values`. Derived months follow their halves."""
    found = {each.period: each for each in values}
    for label, figures in msgspec.convert(judgements, dict[str, Figures]).items():
        found[label] = replace(found[label], **msgspec.structs.asdict(figures))
    with precisely():
        return tuple(
            derive_month(label, found, places(rules.unit)) if value.derived else value
            for label, value in found.items()
        )
