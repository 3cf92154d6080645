"""How a survey's votes divide among the types of participant."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from methodology.inputs import Inputs
from methodology.numbers import mean, precisely
from methodology.periods import assessed_periods
from methodology.screening.quotes import Quote, Side
from methodology.screening.steps import screen


@dataclass(frozen=True)
class Tally:
    number: int
    mean: Decimal | None  # plain, whatever weight the survey gives a normalised row


@dataclass(frozen=True)
class Votes:
    period: str
    source_type: str
    bids: Tally
    offers: Tally


def votes_by_type(inputs: Inputs) -> list[Votes]:
    if inputs.rules.method != "survey":
        return []
    cast: dict[tuple[str, str], list[Quote]] = defaultdict(list)
    with precisely():
        books = screen(inputs, assessed_periods(inputs.rules, inputs.date), {}).books
        for period, book in books.items():
            for quote in book.standing:
                cast[period, quote.entry.row.source_type or "unknown"].append(quote)
        return [
            Votes(period, source_type, _tally(quotes, "bid"), _tally(quotes, "offer"))
            for (period, source_type), quotes in sorted(cast.items())
        ]


def _tally(quotes: list[Quote], side: Side) -> Tally:
    prices = [quote.entry.price for quote in quotes if quote.side == side]
    return Tally(len(prices), mean(prices) if prices else None)
