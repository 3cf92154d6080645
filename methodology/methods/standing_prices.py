"""Prices that stand until they are replaced: contract references and assessments, list prices."""

from collections import defaultdict
from decimal import Decimal

from methodology.inputs import Inputs, Key, Reading
from methodology.methods.draft import Draft
from methodology.numbers import mean
from methodology.periods import Period
from methodology.readings import last_published, own_price, previous_or_nearest
from methodology.screening.book import Book
from methodology.screening.entries import Entry, ids, prices
from methodology.workings import counted, shown, step


def contract_reference(book: Book, period: Period, inputs: Inputs) -> Draft:
    needed = inputs.rules.agreements or 1
    agreements = _latest_of_each_pair(book.deals)
    if agreed := _latest_agreed(book.deals, needed):
        text = f"The figure of {counted(len(agreed), 'confirmed agreement')}"
        return Draft(agreed[0].price, "T", [step(text, agreed[0].price, ids(agreed))])
    if len(agreements) >= needed:
        figures = prices(agreements)
        text = f"The mean of {counted(len(agreements), 'confirmed agreement')}"
        doubt = f"The agreements run from {shown(min(figures))} to {shown(max(figures))}."
        return Draft(mean(figures), "T", [step(text, mean(figures), ids(agreements))], [doubt])
    text = f"Not settled: {len(agreements)} of {counted(needed, 'agreement')} confirmed"
    standing = _standing(last_published(period, inputs), period, inputs, "T")
    return standing or Draft(None, None, [step(text, None, ids(agreements))])


def contract_assessment(book: Book, period: Period, inputs: Inputs) -> Draft | None:
    """The settlements of the latest day to have any. None where the fallbacks are needed."""
    if not book.deals:
        return _standing(last_published(period, inputs), period, inputs, "F")
    day = inputs.window.day_of(book.deals[-1].time)
    latest = [deal for deal in book.deals if inputs.window.day_of(deal.time) == day]
    settled = _latest_of_each_pair(latest)
    low, high = min(prices(settled)), max(prices(settled))
    value = mean([low, high])
    steps = [
        step(f"From {counted(len(settled), 'settlement')} of {day}", None, ids(settled)),
        step("The low", low),
        step("The high", high),
        step("The midpoint", value),
    ]
    return Draft(value, "T", steps, low=low, high=high)


def list_price(book: Book, period: Period, inputs: Inputs) -> Draft:
    """A posting is recorded as an offer, which time does not end."""
    offers = [quote.entry for quote in book.quotes if quote.side == "offer"]
    if not offers:
        nothing = Draft(None, None, [step("No price has been posted")])
        return _standing(previous_or_nearest(period, inputs), period, inputs, "B") or nothing
    posted = offers[-1]
    if posted.row.withdrawn and posted.row.withdrawn <= inputs.window.closes_at:
        return Draft(None, None, [step("The last posting was withdrawn", None, [posted.row.id])])
    text = f"The price posted on {inputs.window.day_of(posted.time)}"
    return Draft(posted.price, "B", [step(text, posted.price, [posted.row.id])])


def _latest_of_each_pair(deals: list[Entry]) -> list[Entry]:
    """Partners who settle again have replaced their agreement, not made a second."""
    latest: dict[object, Entry] = {}
    for deal in deals:
        row = deal.row
        latest[(row.buyer, row.seller) if row.buyer and row.seller else row.id] = deal
    return list(latest.values())


def _latest_agreed(deals: list[Entry], needed: int) -> list[Entry]:
    """The agreements at the last figure to gather enough of them."""
    at_figure: dict[Decimal, list[Entry]] = defaultdict(list)
    agreed: list[Entry] = []
    for deal in deals:
        at_figure[deal.price].append(deal)
        distinct = _latest_of_each_pair(at_figure[deal.price])
        if len(distinct) >= needed:
            agreed = distinct
    return agreed


def _standing(reading: Reading | None, period: Period, inputs: Inputs, key: Key) -> Draft | None:
    value = own_price(reading, period, inputs)
    if reading is None or value is None:
        return None
    draft = Draft(value, key, [step(f"The price published on {reading.date} stands", value)])
    if inputs.rules.has_range:
        kept = reading.unit == inputs.rules.unit and None not in (reading.low, reading.high)
        draft.low, draft.high = (reading.low, reading.high) if kept else (value, value)
    return draft
