"""A method's unrounded answer for one period, and its rounding into a published value."""

from dataclasses import dataclass, field
from decimal import Decimal

from methodology.inputs import Key
from methodology.numbers import round_price, trim
from methodology.outcome import Step, Value
from methodology.rules import Rules
from methodology.screening.book import Book
from methodology.screening.entries import Entry
from methodology.screening.quotes import SIDES, best, rows_of
from methodology.units import places
from methodology.workings import counted, step

_CROSSING = ("value", "range", "close")  # the methods that hold a crossed bid and offer


@dataclass(slots=True)
class Draft:
    value: Decimal | None
    key: Key | None
    steps: list[Step] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)  # each makes it a judgement, and says why
    low: Decimal | None = None
    high: Decimal | None = None
    leans_on: tuple[str, ...] = ()


def quote_steps(bid: Entry | None, offer: Entry | None) -> list[Step]:
    return [
        step(
            f"The best {'firm' if entry.row.firm else 'indicative'} {entry.row.kind} at the close",
            entry.price,
            [entry.row.id],
        )
        for entry in (bid, offer)
        if entry
    ]


def finish(label: str, draft: Draft, book: Book, rules: Rules) -> Value:
    quotes = (best(book.firm, side) for side in SIDES)
    bid, offer = (entry.price if entry else None for entry in quotes)
    digits = places(rules.unit)
    steps, doubts = list(draft.steps), list(draft.doubts)
    value = rounded(draft.value, digits)
    if value is not None:
        steps.append(step(f"Rounded to {counted(digits, 'place')}", value))
        doubts += _shortfalls(book, rules)
    if bid is not None and offer is not None and bid > offer and rules.method in _CROSSING:
        doubts.append("The best firm bid is above the best firm offer, and both were admitted.")
    return Value(
        period=label,
        value=value,
        low=rounded(draft.low, digits),
        high=rounded(draft.high, digits),
        key=draft.key,
        judgement=bool(doubts),
        reason=" ".join(doubts),
        workings=tuple(steps),
        best_bid=bid,
        best_offer=offer,
        keys_allowed=_keys_allowed(book),
        leans_on=draft.leans_on,
    )


def rounded(value: Decimal | None, digits: int) -> Decimal | None:
    return None if value is None else round_price(trim(value), digits)


def _shortfalls(book: Book, rules: Rules) -> list[str]:
    evidence = book.deals + rows_of(book.standing)
    sources = {entry.row.source_group or entry.row.source for entry in evidence}
    return [
        f"It rests on {counted(number, noun)}, under the series' minimum of {minimum}."
        for number, noun, minimum in (
            (len(book.deals), "deal", rules.minimum_deals),
            (len(sources), "source", rules.minimum_sources),
        )
        if number < minimum
    ]


def _keys_allowed(book: Book) -> tuple[Key, ...]:
    evidence: dict[Key, bool] = {"T": bool(book.deals), "B": bool(book.quotes)}
    return (*(key for key, present in evidence.items() if present), "S", "I", "F")
