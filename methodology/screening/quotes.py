"""How long each bid and offer stands."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Literal

from methodology.inputs import Row
from methodology.rules import Rules
from methodology.screening.entries import Entry

Side = Literal["bid", "offer"]
SIDES: tuple[Side, ...] = ("bid", "offer")


@dataclass(slots=True, eq=False)
class Quote:
    """One side of a row. A view has two, which end separately."""

    entry: Entry
    side: Side
    lapses_at: datetime  # by age or by withdrawal
    ended_by: Entry | None = None

    @property
    def firm(self) -> bool:
        return self.entry.row.firm and self.entry.row.kind != "view"

    @property
    def rank(self) -> tuple[Decimal, tuple[datetime, int]]:
        """Sorts the best of its side first, and of equal ones the earliest."""
        price = self.entry.price
        return (-price if self.side == "bid" else price), self.entry.order

    def stands_at_close(self, close: datetime) -> bool:
        return self.ended_by is None and close < self.lapses_at

    def stands_for(self, later: Entry) -> bool:
        """Whether it stood when a later row happened, and that row did not itself end it."""
        if self.ended_by is not None and self.ended_by.order <= later.order:
            return False
        return later.time < self.lapses_at


def best(quotes: list[Quote], side: Side) -> Entry | None:
    own = [quote for quote in quotes if quote.side == side]
    return min(own, key=lambda quote: quote.rank).entry if own else None


def rows_of(quotes: list[Quote]) -> list[Entry]:
    """Each row once, though a view stands on both sides."""
    return list(dict.fromkeys(quote.entry for quote in quotes))


def trace_quotes(entries: list[Entry], rules: Rules) -> list[Quote]:
    """Every quote still in after step 1, with what ended it. `entries` are in time order."""
    life = timedelta(seconds=float(rules.thresholds.quote_hours * 3600))
    quotes: list[Quote] = []
    latest: dict[tuple[str | None, Side, str], Quote] = {}
    for entry in filter(_can_end_a_quote, entries):
        for side, company in _sides(entry.row):
            places = [(company, side, period) for period in entry.periods]
            for place in places:
                if place in latest:
                    _end(latest[place], entry)
            if entry.is_in and entry.row.kind != "deal":
                aged_at = entry.time + life
                quotes.append(Quote(entry, side, min(aged_at, entry.row.withdrawn or aged_at)))
                latest.update(dict.fromkeys(places, quotes[-1]))
    return quotes


def _can_end_a_quote(entry: Entry) -> bool:
    row = entry.row
    is_indication = row.kind in SIDES and not row.firm and not row.disregarded
    return entry.is_in or (is_indication and entry.exclusions == ["not-firm"])


def _sides(row: Row) -> list[tuple[Side, str | None]]:
    match row.kind:
        case "bid":
            return [("bid", row.buyer or row.source)]
        case "offer":
            return [("offer", row.seller or row.source)]
        case "view":
            return [("bid", row.source), ("offer", row.source)]
        case "deal":
            return [("bid", row.buyer), ("offer", row.seller)]
        case _:
            return []


def _end(quote: Quote, entry: Entry) -> None:
    if entry.row.kind == "deal" and entry.outright != quote.entry.outright:
        return
    if quote.stands_for(entry):
        quote.ended_by = entry
        entry.ends_quote = True
