"""The range method: a low and a high, with the value between them."""

from decimal import Decimal

from methodology.inputs import Inputs, Key
from methodology.methods.draft import Draft, quote_steps
from methodology.methods.value_method import keep_to_lone_quote
from methodology.numbers import mean, percent_of
from methodology.outcome import Step
from methodology.periods import Period
from methodology.readings import find, previous_or_nearest
from methodology.rules import Rules
from methodology.screening.book import Book
from methodology.screening.entries import Entry, ids, prices
from methodology.screening.quotes import best
from methodology.workings import counted, shown, step


def from_market(book: Book, rules: Rules) -> Draft | None:
    """None where there are no deals and at most one side, and the fallbacks are needed."""
    if book.deals:
        return _from_deals(book.deals, best(book.firm, "bid"), best(book.firm, "offer"), rules)
    return from_quotes(book, rules)


def from_quotes(book: Book, rules: Rules) -> Draft | None:
    """The best bid to the best offer. An indication stands in for a side with no firm quote."""
    bid, offer = best(book.firm, "bid"), best(book.firm, "offer")
    uncrossed = [
        quote
        for quote in book.standing
        if not (quote.side == "bid" and offer and quote.entry.price > offer.price)
        and not (quote.side == "offer" and bid and quote.entry.price < bid.price)
    ]
    bid, offer = bid or best(uncrossed, "bid"), offer or best(uncrossed, "offer")
    if bid and offer:
        return spanning([bid, offer], "B", quote_steps(bid, offer), rules)
    return None


def _from_deals(deals: list[Entry], bid: Entry | None, offer: Entry | None, rules: Rules) -> Draft:
    evidence = list(deals)
    steps = [step(f"From {counted(len(deals), 'deal')}", None, ids(deals))]
    if len(deals) < rules.thresholds.range_deals:
        evidence += filter(None, (bid, offer))
        steps += quote_steps(bid, offer)
    draft = spanning(evidence, "T", steps, rules)
    if rules.value_from_deals:
        draft.value = mean(prices(deals))
        draft.steps.append(step("The value is the mean of the deals", draft.value, ids(deals)))
    return draft


def spanning(evidence: list[Entry], key: Key, steps: list[Step], rules: Rules) -> Draft:
    low, high = min(prices(evidence)), max(prices(evidence))
    midpoint = mean([low, high])
    steps += [step("The low", low), step("The high", high), step("The midpoint", midpoint)]
    draft = Draft(midpoint, key, steps, low=low, high=high)
    percent = rules.thresholds.range_width_percent
    if high - low > percent_of(midpoint, percent):
        draft.doubts.append(
            f"The evidence runs from {shown(low)} to {shown(high)}, which is wider than "
            f"{shown(percent)}% of its midpoint."
        )
    return draft


def from_fallback(fallback: Draft, book: Book, period: Period, inputs: Inputs) -> Draft:
    half = _previous_width(period, inputs) / 2
    if fallback.value is not None:
        fallback.low, fallback.high = fallback.value - half, fallback.value + half
    draft = keep_to_lone_quote(fallback, book)
    if draft.value is None:
        return draft
    if draft.key == "B":  # the quote is one end of the range
        draft.value += half if best(book.firm, "bid") else -half
        draft.low, draft.high = draft.value - half, draft.value + half
    draft.steps += [
        step("The previous range's width, or 0 if there was none", half * 2),
        step("The low", draft.low),
        step("The high", draft.high),
        step("The midpoint", draft.value),
    ]
    return draft


def _previous_width(period: Period, inputs: Inputs) -> Decimal:
    own = (find(period, inputs.previous), find(period, inputs.last))
    for earlier in (*own, previous_or_nearest(period, inputs)):
        if earlier and earlier.low is not None and earlier.high is not None:
            return earlier.high - earlier.low if earlier.unit == inputs.rules.unit else Decimal(0)
    return Decimal(0)
