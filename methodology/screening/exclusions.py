"""The exclusions: what rules an observation out before it is compared with any other."""

from methodology.inputs import Inputs, Row, Window
from methodology.reasons import EXCLUSIONS, FLAG_REASONS
from methodology.rules import Rules
from methodology.screening import sizes
from methodology.screening.entries import Entry
from methodology.screening.normalise import port_differential

_LIFTED_BY_ADJUSTMENT = {"volume", "port", "off-spec"}


def admissible_exclusions(rules: Rules) -> set[str]:
    return {"unconfirmed", "late"} if rules.admits_late else {"unconfirmed"}


def exclusions(entry: Entry, inputs: Inputs) -> list[str]:
    row, rules, window = entry.row, inputs.rules, inputs.window
    tests = {
        "outside-window": _outside_window(entry, window),
        "outside-period": not entry.periods,
        "late": row.received > window.cut_off,
        "unverified-source": not row.verified,
        "unconfirmed": row.kind == "deal" and not row.confirmed,
        "not-firm": _not_firm(row, rules),
        "affiliate": row.affiliated,
        "volume": not sizes.fits(row, rules),
        "port": port_differential(row.port, rules) is None,
        "off-spec": is_off_spec(row, rules),
    }
    found = {reason for reason, applies in tests.items() if applies} | flagged(row)
    if row.adjustment is not None:
        found -= _LIFTED_BY_ADJUSTMENT
    found -= admissible_exclusions(rules).intersection(row.admitted)
    return [reason for reason in EXCLUSIONS if reason in found]


def flagged(row: Row) -> set[str]:
    return {reason for flag in row.flags if (reason := FLAG_REASONS.get(flag))}


def _outside_window(entry: Entry, window: Window) -> bool:
    is_vote = entry.row.kind in ("bid", "offer", "view")
    if is_vote and window.last_day and window.day_of(entry.time) != window.last_day:
        return True
    return not (window.looks_back_to or window.opens_after) < entry.time <= window.closes_at


def _not_firm(row: Row, rules: Rules) -> bool:
    if row.kind == "view":
        return row.disregarded or rules.method != "survey"
    if row.kind in ("bid", "offer"):
        return row.disregarded or (rules.method == "value" and not row.firm)
    return False


def is_off_spec(row: Row, rules: Rules) -> bool:
    if rules.firm_supply_only and "interruptible" in row.flags:
        return True
    return any(
        not sizes.within(value, limits.minimum, limits.maximum)
        for name, limits in rules.specification.items()
        if (value := getattr(row, name)) is not None
    )
