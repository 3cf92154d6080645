"""What one reader may be told of one price. Templates get nothing that the reader may not see."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from assessments.models import Signature
from assessments.rationale.edits import drafts_of
from assessments.rationale.names import with_names
from assessments.signatures import inputs_of, outcome_of
from market_data.models import Price
from methodology.outcome import Step
from publishing.entitlements import Reader
from publishing.explain import lineage
from publishing.explain.frozen import FrozenEdition
from publishing.explain.lineage import Component, Line

FORMULAS = {
    "mean": "The unweighted mean of its components, as they were published.",
    "difference": "One price less another, as they were published.",
    "netback": "The delivered price, less the cost of shipping a cargo there by the cheapest way.",
    "shipping": "The delivered price less the netback.",
    "best-netback": "The highest of its netbacks.",
    "linear": "A weighted sum of other prices.",
    "converted": "Another price, in this series' unit.",
    "week-range": "From the week's lowest daily low to its highest daily high.",
    "contract": "A contract formula over the averages of fuel prices.",
    "contract-conversion": "A contract price, converted along the currency curve.",
    "futures-linked": "A formula over futures prices.",
    "monthly-spread": "The mean of a month's halves, less that month's gas price.",
    "day-before": "A forward curve as it stood on the last working day before.",
    "front-difference": "One curve's front month less another's.",
    "freight": "The cost of a voyage by the cheapest open way.",
    "after-freight": "The mean of some markets, with freight added or taken off.",
    "awaited": "It has no formula yet.",
}


class Shown(NamedTuple):
    name: str
    period: str
    role: str
    component: Component | None  # None is withheld
    price: Price | None  # where the lineage goes on


@dataclass
class Explanation:
    rationale: str
    method: str
    method_version: int
    catalogue_version: int
    components: list[Shown]
    workings: Sequence[Step] = ()
    signed_at: datetime | None = None
    first_signed: Decimal | None = None
    corrected: bool = False  # the rationale and workings are then those of `first_signed`
    # For staff alone.
    signature: Signature | None = None
    reason: str = ""
    lines: list[Line] = field(default_factory=list)


def explain(
    price: Price, frozen: FrozenEdition, reader: Reader, *, staff: bool
) -> Explanation | None:
    if signature := frozen.signature(price.series):
        return _assessed(price, signature, frozen, reader, staff)
    return _calculated(price, frozen, reader, staff)


def _assessed(
    price: Price, signature: Signature, frozen: FrozenEdition, reader: Reader, staff: bool
) -> Explanation | None:
    inputs, outcome = inputs_of(signature), outcome_of(signature)
    value = next((each for each in outcome.values if each.period == price.period), None)
    if value is None:
        return None
    lines = [
        line
        for line in (lineage.lines_of(signature, inputs, outcome) if staff else ())
        if price.period in line.screened.periods or not line.screened.periods
    ]
    components = lineage.readings_of(value, inputs, lines, frozen.catalogue.exchange_rates)
    standing = frozen.corrected(price.series, outcome.values, inputs.rules)
    if value.derived:
        components = lineage.halves_of(value, inputs, standing)
    as_signed = (value.value, value.low, value.high, value.key or "")
    found = Explanation(
        rationale=rationales_of(signature)[price.period],
        method=inputs.rules.method,
        method_version=signature.method_version,
        catalogue_version=signature.catalogue_version,
        components=_shown(components, frozen, reader, staff),
        signed_at=signature.signed_at,
        first_signed=value.value,
        corrected=as_signed != (price.value, price.low, price.high, price.key),
    )
    if staff:
        found.signature, found.lines = signature, lines
        found.workings, found.reason = value.workings, value.reason
        if price.period not in inputs.decisions:
            found.reason = with_names(value.reason, frozen.catalogue.series)
    return found


def rationales_of(signature: Signature) -> dict[str, str]:
    return signature.rationales or drafts_of(inputs_of(signature), outcome_of(signature))


def _calculated(
    price: Price, frozen: FrozenEdition, reader: Reader, staff: bool
) -> Explanation | None:
    result = frozen.result(price.series, price.period)
    if result is None:
        return None
    kind = str(frozen.snapshot.formulas[price.series].__struct_config__.tag)
    components = _shown(lineage.components_of(result, frozen), frozen, reader, staff)
    how = FORMULAS.get(kind, "Its formula is in the methodology.")
    return Explanation(
        rationale=f"Calculated, with no judgement of its own. {how}",
        method=kind,
        method_version=frozen.snapshot.version,
        catalogue_version=frozen.edition.catalogue_version,
        components=components,
        # Workings repeat their inputs, or let them be worked back.
        workings=result.workings if all(each.component for each in components) else (),
    )


def _shown(
    components: list[Component], frozen: FrozenEdition, reader: Reader, staff: bool
) -> list[Shown]:
    components = [each for each in components if staff or not each.private]
    allowed = reader.prices({each.series for each in components})
    stored = lineage.stored_prices(components, allowed, frozen)
    series = frozen.catalogue.series
    return [
        Shown(
            name=series[each.series].name if each.series in series else each.series,
            period=each.period,
            role=each.role,
            component=each if staff or each in stored or each.reading is None else None,
            price=stored.get(each),
        )
        for each in components
    ]
