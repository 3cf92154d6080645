"""The value method: the single price most likely to trade."""

from methodology.methods.draft import Draft, quote_steps
from methodology.numbers import mean
from methodology.rules import Rules
from methodology.screening.book import Book
from methodology.screening.entries import Entry, ids, prices
from methodology.screening.quotes import best
from methodology.workings import counted, shown, step


def from_market(book: Book, rules: Rules) -> Draft | None:
    """None where there is too little evidence, and the fallbacks are needed."""
    bid, offer = best(book.firm, "bid"), best(book.firm, "offer")
    if book.deals:
        return _from_deals(book.deals, bid, offer, rules)
    if bid and offer:
        return _from_quotes(bid, offer, rules)
    return None


def _from_deals(deals: list[Entry], bid: Entry | None, offer: Entry | None, rules: Rules) -> Draft:
    average = mean(prices(deals))
    steps = [step(f"The mean of {counted(len(deals), 'deal')}", average, ids(deals))]
    steps += quote_steps(bid, offer)
    if bid and offer and bid.price > offer.price:
        # An editor admitted a crossed pair, so the value is kept between them.
        bid, offer = offer, bid
    if bid and average < bid.price:
        bound, where = bid, "below"
    elif offer and average > offer.price:
        bound, where = offer, "above"
    else:
        return Draft(average, "T", steps)
    kind = bound.row.kind
    steps.append(step(f"The mean is {where} the {kind}, so the {kind} is the value", bound.price))
    draft = Draft(bound.price, "B", steps)
    if rules.wide_spread is not None and abs(bound.price - average) > rules.wide_spread:
        draft.doubts.append(
            f"Deals averaged {shown(average)}, more than {shown(rules.wide_spread)} {where} the "
            f"firm {kind} of {shown(bound.price)} at the close, which sets the value."
        )
    return draft


def _from_quotes(bid: Entry, offer: Entry, rules: Rules) -> Draft:
    midpoint = mean([bid.price, offer.price])
    draft = Draft(midpoint, "B", [*quote_steps(bid, offer), step("Their midpoint", midpoint)])
    if rules.wide_spread is not None and offer.price - bid.price > rules.wide_spread:
        draft.doubts.append(
            f"With no deals, the value is midway between a firm bid of {shown(bid.price)} and a "
            f"firm offer of {shown(offer.price)}, which are more than "
            f"{shown(rules.wide_spread)} apart."
        )
    return draft


def keep_to_lone_quote(fallback: Draft, book: Book) -> Draft:
    """Keep a fallback, with the whole of any range, above a lone bid or below a lone offer."""
    quote = best(book.firm, "bid") or best(book.firm, "offer")
    if quote is None:
        return fallback
    kind, price = quote.row.kind, quote.price
    steps = [*fallback.steps, *quote_steps(quote, None)]
    lone = f"lone firm {kind} of {shown(price)}"
    if fallback.value is None:
        doubts = [f"With no deals and nothing to fall back on, the {lone} sets the value."]
    elif _respects(fallback, quote):
        fallback.steps = steps
        fallback.doubts.append(f"That respects a {lone}.")
        return fallback
    else:
        where = "below" if kind == "bid" else "above"
        doubts = [*fallback.doubts, f"That reaches {where} a {lone}, which sets the value."]
    steps.append(step(f"Kept to the {kind}", price))
    return Draft(price, "B", steps, doubts, leans_on=fallback.leans_on)


def _respects(draft: Draft, quote: Entry) -> bool:
    ends = [end for end in (draft.low, draft.value, draft.high) if end is not None]
    return min(ends) >= quote.price if quote.row.kind == "bid" else max(ends) <= quote.price
