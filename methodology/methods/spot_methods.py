"""The spot close and the index."""

from datetime import datetime, timedelta

from methodology.methods.draft import Draft
from methodology.methods.range_method import from_quotes, spanning
from methodology.methods.survey_method import volumes_of
from methodology.numbers import weighted_mean
from methodology.rules import Rules
from methodology.screening.book import Book
from methodology.screening.entries import ids
from methodology.workings import counted, step


def at_the_close(book: Book, rules: Rules, close: datetime) -> Draft | None:
    """Where a deal could be done at the close. None where the fallbacks are needed."""
    minutes = rules.closing_minutes or 0
    closing = [deal for deal in book.deals if deal.time >= close - timedelta(minutes=minutes)]
    if closing:
        text = f"From {counted(len(closing), 'deal')} in the last {counted(minutes, 'minute')}"
        return spanning(closing, "T", [step(text, None, ids(closing))], rules)
    if quoted := from_quotes(book, rules):
        return quoted
    if last := book.deals[-1:]:
        return spanning(last, "T", [step("From the last deal", None, ids(last))], rules)
    return None


def index(book: Book, rules: Rules) -> Draft:
    if not book.deals:
        return Draft(None, None, [step("No deal counted, so the index has no value")])
    volumes = volumes_of(book.deals, rules)
    value = weighted_mean(zip((deal.price for deal in book.deals), volumes, strict=True))
    text = f"The volume-weighted mean of {counted(len(book.deals), 'deal')}"
    return Draft(value, "T", [step(text, value, ids(book.deals))])
