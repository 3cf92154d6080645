"""Screening, in order: normalising, the exclusions, step 1, then the tests of the market."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from methodology.inputs import Inputs, Row
from methodology.outcome import Screened, Status
from methodology.periods import Period
from methodology.rules import Rules
from methodology.screening.book import Book, open_books
from methodology.screening.delivery import assessed_delivery, is_whole_month, periods_of
from methodology.screening.entries import Entry
from methodology.screening.exclusions import admissible_exclusions, exclusions
from methodology.screening.market_tests import tests_for
from methodology.screening.normalise import normalise
from methodology.screening.quotes import trace_quotes
from methodology.screening.row_tests import hold_doubtful


@dataclass(slots=True)
class Screening:
    entries: list[Entry]  # in the order given
    books: dict[str, Book]  # by period, holding only what counts
    spreads: list[Entry]  # those that count and were not withdrawn, in time order


def screen(inputs: Inputs, periods: list[Period], anchors: Mapping[str, Decimal]) -> Screening:
    """`anchors` are today's T and B values, for spreads between this series' own periods."""
    screening = _screen(inputs, periods, anchors, partly=False)
    if inputs.rules.whole_delivery_first and not any(e.counts for e in screening.entries):
        wider = _screen(inputs, periods, anchors, partly=True)
        # A partial cargo that ends a quote can free a whole one, beside which it may not count.
        pairs = zip(screening.entries, wider.entries, strict=True)
        if not any(whole.periods and entry.counts for whole, entry in pairs):
            return wider
    return screening


def priced(
    row: Row, periods: list[Period], inputs: Inputs, anchors: Mapping[str, Decimal], *, partly: bool
) -> Entry:
    delivery = assessed_delivery(row, inputs.rules)
    own = periods_of(delivery, periods, inputs.rules, partly=partly)
    entry = Entry(row, tuple(period.label for period in own))
    whole_month = inputs.rules.periods.kind == "half-months" and is_whole_month(delivery)
    normalise(entry, own[0] if own and not whole_month else delivery, inputs, anchors)
    return entry


def _screen(
    inputs: Inputs, periods: list[Period], anchors: Mapping[str, Decimal], *, partly: bool
) -> Screening:
    entries = [priced(row, periods, inputs, anchors, partly=partly) for row in inputs.rows]
    ordered = sorted(entries, key=lambda entry: entry.order)
    for entry in ordered:
        entry.exclusions = exclusions(entry, inputs)
    hold_doubtful([entry for entry in ordered if entry.is_in], periods, inputs)

    close = inputs.window.closes_at
    quotes = trace_quotes(ordered, inputs.rules)
    books = open_books([period.label for period in periods], ordered, quotes, close)
    ruled_out = {entry for entry in ordered if entry.is_in and entry.row.ruled_out}
    for entry, reason in _market_holds(list(books.values()), ruled_out, inputs.rules).items():
        entry.hold(reason)

    out = {entry for entry in ordered if not entry.counts}
    spreads = [
        entry
        for entry in ordered
        if entry.row.kind == "spread" and entry.counts
        if entry.row.withdrawn is None or entry.row.withdrawn > close
    ]
    return Screening(entries, {label: book.without(out) for label, book in books.items()}, spreads)


def _market_holds(books: list[Book], ruled_out: set[Entry], rules: Rules) -> dict[Entry, str]:
    """Steps 2 to 5, under the editor's exclusions.

    An excluded row takes part up to the step that held it, so that a ruling never shifts the
    median that the others were tested against. One that no step holds takes no part at all.
    """
    absent: set[Entry] = set()
    while True:
        held = _run_steps([book.without(absent) for book in books], ruled_out, rules)
        unheld = ruled_out - absent - held.keys()
        if not unheld:
            return held
        absent |= unheld


def _run_steps(books: list[Book], ruled_out: set[Entry], rules: Rules) -> dict[Entry, str]:
    held: dict[Entry, str] = {}
    for reason, test in tests_for(rules).items():
        failed = {entry for book in books for entry in test(book, rules)}
        if reason == "crossed" and ruled_out:
            # Crossing is the fault of a pair, so excluding one of them frees the other.
            failed &= ruled_out
            failed |= {entry for book in books for entry in test(book.without(ruled_out), rules)}
        failed = {entry for entry in failed if reason not in entry.row.admitted}
        held |= dict.fromkeys(failed, reason)
        books = [book.without(failed) for book in books]
    return held


def results(screening: Screening, rules: Rules) -> tuple[Screened, ...]:
    standing = {quote.entry for book in screening.books.values() for quote in book.standing}
    return tuple(_result(entry, entry in standing, rules) for entry in screening.entries)


def _result(entry: Entry, standing: bool, rules: Rules) -> Screened:
    row = entry.row
    status: Status = "counted"
    admissible = False
    if row.ruled_out:
        status = "excluded"
    elif entry.exclusions:
        status, admissible = "excluded", admissible_exclusions(rules).issuperset(entry.exclusions)
    elif entry.holds:
        status, admissible = "held", "no-basis" not in entry.holds
    return Screened(
        row=row.id,
        status=status,
        reasons=(*entry.exclusions, *entry.holds, *(["ruled-out"] if row.ruled_out else [])),
        periods=entry.periods,
        price=entry.normal,
        steps=tuple(entry.steps),
        normalised=row.adjustment is not None,
        standing=standing,
        ends_quote=entry.ends_quote,
        admissible=admissible,
    )
