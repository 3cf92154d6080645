"""The deals and quotes of one period."""

from dataclasses import dataclass
from datetime import datetime

from methodology.screening.entries import Entry
from methodology.screening.quotes import Quote


@dataclass(slots=True)
class Book:
    deals: list[Entry]  # in time order
    quotes: list[Quote]  # likewise
    standing: list[Quote]  # at the close

    @property
    def firm(self) -> list[Quote]:
        return [quote for quote in self.standing if quote.firm]

    def without(self, out: set[Entry]) -> "Book":
        if not out:
            return self
        return Book(
            [deal for deal in self.deals if deal not in out],
            [quote for quote in self.quotes if quote.entry not in out],
            [quote for quote in self.standing if quote.entry not in out],
        )


def open_books(
    labels: list[str], entries: list[Entry], quotes: list[Quote], close: datetime
) -> dict[str, Book]:
    books = {label: Book([], [], []) for label in labels}
    for entry in entries:
        if entry.is_in and entry.row.kind == "deal":
            for label in entry.periods:
                books[label].deals.append(entry)
    for quote in quotes:
        for label in quote.entry.periods:
            books[label].quotes.append(quote)
            if quote.stands_at_close(close):
                books[label].standing.append(quote)
    return books
