"""The reporter's decisions: what may be decided, and how it replaces a proposal."""

from decimal import Decimal

from msgspec.structs import replace

from methodology.errors import MethodologyError
from methodology.inputs import Decision
from methodology.methods.draft import rounded
from methodology.numbers import mean, plain, round_price
from methodology.outcome import Value
from methodology.rules import Rules
from methodology.units import places
from methodology.workings import counted, shown, step

_NEEDS = {"T": "a counted deal", "B": "a counted bid or offer"}


def check(label: str, decision: Decision, proposal: Value | None, rules: Rules) -> None:
    if proposal is None:
        fault = "this period is not assessed on this date."
    elif proposal.derived:
        fault = "a month is the mean of its halves. Decide those instead."
    elif not decision.reason.strip():
        fault = "give a reason for the decision."
    else:
        fault = (
            _figure_fault(decision, rules)
            or _evidence_fault(decision, proposal, rules)
            or _key_fault(decision, proposal)
            or _range_fault(decision, proposal, rules)
            or _bound_fault(decision, proposal)
        )
    if fault:
        raise MethodologyError(f"{label}: {fault}")


def apply(decision: Decision, draft: Value, proposal: Value, rules: Rules) -> Value:
    """`draft` is the proposal after following the decisions on other periods."""
    reason = decision.reason.strip()
    for accepted in (draft, proposal):
        if _accepts(decision, accepted):
            return replace(accepted, reason=reason)
    digits = places(rules.unit)
    low, high = _ends(decision, draft, rules)
    value = rounded(decision.value, digits)
    return replace(
        draft,
        value=value,
        low=rounded(low, digits),
        high=rounded(high, digits),
        key=None if value is None else decision.key,
        judgement=True,
        moved=True,
        reason=reason,
        workings=(*draft.workings, step("The reporter's decision", value)),
    )


def _accepts(decision: Decision, value: Value) -> bool:
    if decision.value is None or value.value is None:
        return decision.value is value.value
    same_range = (decision.low, decision.high) in ((None, None), (value.low, value.high))
    return same_range and (decision.value, decision.key) == (value.value, value.key)


def _ends(decision: Decision, draft: Value, rules: Rules) -> tuple[Decimal | None, Decimal | None]:
    """A range that is moved by its value alone keeps its shape."""
    if decision.value is None or decision.low is not None or not rules.has_range:
        return decision.low, decision.high
    if draft.value is None or draft.low is None or draft.high is None:
        return decision.value, decision.value
    move = decision.value - draft.value
    return draft.low + move, draft.high + move


def _figure_fault(decision: Decision, rules: Rules) -> str:
    digits = places(rules.unit)
    for figure in (decision.value, decision.low, decision.high):
        if figure is not None and not figure.is_finite():
            return f"{figure} is not a price."
        if figure is not None and round_price(figure, digits) != figure:
            most = counted(digits, "decimal place")
            return f"{plain(figure)} is too precise. A price in {rules.unit} has {most}."
    return ""


def _evidence_fault(decision: Decision, proposal: Value, rules: Rules) -> str:
    if rules.falls_back or decision.value is None or proposal.judgement:
        return ""
    if (decision.value, decision.key) == (proposal.value, proposal.key):
        return ""
    return "this price follows from its evidence alone. Record or exclude evidence to change it."


def _key_fault(decision: Decision, proposal: Value) -> str:
    if decision.value is None:
        return ""
    if decision.key is None:
        return f"a value needs a key. Choose one of {', '.join(proposal.keys_allowed)}."
    if decision.key not in (*proposal.keys_allowed, proposal.key):
        return f"key {decision.key} needs {_NEEDS.get(decision.key, 'to be T, B, S, I or F')}."
    return ""


def _range_fault(decision: Decision, proposal: Value, rules: Rules) -> str:
    value, low, high = decision.value, decision.low, decision.high
    if low is None and high is None:
        return ""
    if not rules.has_range:
        return "this series has a single value, with no low or high."
    if value is None or low is None or high is None:
        return "a range needs its low, its high and its value."
    if not low <= value <= high:
        return f"{plain(value)} is not within a low of {plain(low)} and a high of {plain(high)}."
    midpoint = round_price(mean([low, high]), places(rules.unit))
    as_proposed = (value, low, high) == (proposal.value, proposal.low, proposal.high)
    if value != midpoint and not as_proposed and not rules.value_from_deals:
        return f"the value must be the range's midpoint, {plain(midpoint)}."
    return ""


def _bound_fault(decision: Decision, proposal: Value) -> str:
    """A survey or a range can be proposed outside the quotes. It may then be moved towards them."""
    value, proposed = decision.value, proposal.value
    if value is None:
        return ""
    bid, offer = proposal.best_bid, proposal.best_offer
    floor, ceiling = ("bid", bid), ("offer", offer)
    if bid is not None and offer is not None and bid > offer:  # an editor admitted a crossed pair
        floor, ceiling = ceiling, floor
    for (side, bound), sign, where in ((floor, -1, "below"), (ceiling, 1, "above")):
        if bound is None or sign * (value - bound) <= 0:
            continue
        if proposed is None or sign * (value - proposed) > 0:
            return f"{plain(value)} is {where} the best firm {side}, {shown(bound)}."
    return ""
