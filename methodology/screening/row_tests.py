"""Step 1 of screening: what is doubtful about a row before it meets the rest of the market."""

from collections.abc import Hashable

from methodology.inputs import Inputs
from methodology.numbers import percent_of
from methodology.periods import Period
from methodology.readings import last_published, own_price
from methodology.reasons import HOLDS
from methodology.screening import sizes
from methodology.screening.delivery import reported_delivery
from methodology.screening.entries import Entry
from methodology.screening.exclusions import flagged


def hold_doubtful(entries: list[Entry], periods: list[Period], inputs: Inputs) -> None:
    """`entries` are those not excluded, in the order in which they happened."""
    rules = inputs.rules
    last = {
        period.label: value
        for period in periods
        if (value := own_price(last_published(period, inputs), period, inputs)) is not None
    }
    limits = {
        label: max(percent_of(value, rules.thresholds.jump_percent), rules.wide_spread or 0)
        for label, value in last.items()
    }
    earlier: set[Hashable] = set()
    for entry in entries:
        terms = _terms(entry, inputs)
        tests = {
            "no-basis": entry.normal is None,
            "mismatch": entry.row.mismatch,
            "duplicate": terms is not None and terms in earlier,
            "large": sizes.is_large(entry.row, rules),
            "jump": entry.normal is not None
            and not _tested_before(entry, inputs)
            and any(abs(entry.price - last[p]) > limits[p] for p in entry.periods if p in last),
        }
        earlier.add(terms)
        flags = flagged(entry.row)
        for reason in HOLDS:
            if tests.get(reason) or reason in flags:
                entry.hold(reason)


def _tested_before(entry: Entry, inputs: Inputs) -> bool:
    """A row carried from an earlier window is not measured against the price that replaced it."""
    return bool(inputs.window.looks_back_to) and entry.row.received <= inputs.window.opens_after


def _terms(entry: Entry, inputs: Inputs) -> Hashable | None:
    """What a second report of a deal would repeat. Deals that name nobody cannot be matched."""
    row = entry.row
    delivery = reported_delivery(row, inputs.rules) if row.kind == "deal" else None
    if delivery is None or not (row.buyer or row.seller):
        return None
    price = (row.price, row.unit, row.basis) if entry.outright is None else entry.outright
    return row.buyer, row.seller, price, delivery.start, delivery.end
