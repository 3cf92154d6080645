"""Steps 2 to 5 of screening. Each test yields the rows of one period that fail it."""

import heapq
from collections import deque
from collections.abc import Callable, Iterator
from typing import Any

from methodology.numbers import median, percent_of
from methodology.rules import Rules
from methodology.screening.book import Book
from methodology.screening.entries import Entry, prices
from methodology.screening.quotes import SIDES, Quote, rows_of

Test = Callable[[Book, Rules], Iterator[Entry]]


def through_market(book: Book, rules: Rules) -> Iterator[Entry]:
    for side in SIDES:
        waiting = deque(quote for quote in book.quotes if quote.firm and quote.side == side)
        ranked: list[tuple[Any, int, Quote]] = []
        for deal in book.deals:
            while waiting and waiting[0].entry.order < deal.order:
                quote = waiting.popleft()
                heapq.heappush(ranked, (quote.rank, len(waiting), quote))
            while ranked and not ranked[0][-1].stands_for(deal):
                heapq.heappop(ranked)
            if ranked:
                bound = ranked[0][-1].entry.price
                if deal.price < bound if side == "bid" else deal.price > bound:
                    yield deal


def outside_range(book: Book, rules: Rules) -> Iterator[Entry]:
    quoted = prices(rows_of(book.standing))
    if quoted and len(quoted) >= rules.thresholds.outlier_minimum:
        percent = rules.thresholds.outside_range_percent
        floor = min(quoted) - percent_of(min(quoted), percent)
        ceiling = max(quoted) + percent_of(max(quoted), percent)
        yield from (deal for deal in book.deals if not floor <= deal.price <= ceiling)


def outlier(book: Book, rules: Rules) -> Iterator[Entry]:
    groups = [book.deals, rows_of(book.standing)] if rules.method == "survey" else [book.deals]
    for group in groups:
        if group and len(group) >= rules.thresholds.outlier_minimum:
            middle = median(prices(group))
            limit = percent_of(middle, rules.thresholds.outlier_percent)
            yield from (entry for entry in group if abs(entry.price - middle) > limit)


def far_quote(book: Book, rules: Rules) -> Iterator[Entry]:
    if dealt := prices(book.deals):
        percent = rules.thresholds.far_quote_percent
        floor = min(dealt) - percent_of(min(dealt), percent)
        ceiling = max(dealt) + percent_of(max(dealt), percent)
        for quote in book.firm:
            price = quote.entry.price
            if price > ceiling if quote.side == "bid" else price < floor:
                yield quote.entry


def crossed(book: Book, rules: Rules) -> Iterator[Entry]:
    """An admitted quote keeps its place, and so meets the next best of the other side."""
    ranked = sorted(book.firm, key=lambda quote: quote.rank)
    bids, offers = (deque(q.entry for q in ranked if q.side == side) for side in SIDES)
    while bids and offers and bids[0].price > offers[0].price:
        doubted = [side for side in (bids, offers) if "crossed" not in side[0].row.admitted]
        if not doubted:
            return
        for side in doubted:
            yield side.popleft()


def tests_for(rules: Rules) -> dict[str, Test]:
    """The steps of the series' method, in order, by their reason."""
    if rules.method in ("contract", "contract-reference", "list"):
        return {}  # a new figure replaces the old, however far apart they are
    if rules.method == "index":
        return {"outlier": outlier}
    if rules.method == "survey":
        return {"outside-range": outside_range, "outlier": outlier}
    return {
        "through-market": through_market,
        "outlier": outlier,
        "far-quote": far_quote,
        "crossed": crossed,
    }
