"""One assessment from end to end. The pages, `propose` and replay all call `assess`."""

from collections.abc import Callable

from methodology.inputs import Inputs
from methodology.methods import (
    decisions,
    range_method,
    spot_methods,
    standing_prices,
    survey_method,
    value_method,
)
from methodology.methods.derived_months import derive_month
from methodology.methods.draft import Draft, finish
from methodology.methods.fallbacks import anchor_prices, fall_back
from methodology.numbers import precisely
from methodology.outcome import Outcome, Value
from methodology.periods import Period, assessed_periods, derived_months
from methodology.screening.book import Book
from methodology.screening.normalise import basis_series
from methodology.screening.steps import Screening, results, screen
from methodology.units import places

# Raise it whenever the same inputs could give another outcome, so that replay can say why.
METHOD_VERSION = 1


def assess(inputs: Inputs) -> Outcome:
    with precisely():
        periods = assessed_periods(inputs.rules, inputs.date)
        screening = screen(inputs, periods, {})
        proposals = _values(screening, periods, inputs)
        if any(row.kind == "spread" and basis_series(row) == inputs.series for row in inputs.rows):
            # A spread to another of its own periods has no price until that period has a value.
            assessed = {period.label: proposals[period.label] for period in periods}
            screening = screen(inputs, periods, anchor_prices(assessed))
            proposals = _values(screening, periods, inputs)
        return Outcome(
            rows=results(screening, inputs.rules),
            proposals=tuple(proposals.values()),
            values=tuple(_decided(proposals, screening, periods, inputs).values()),
        )


def _decided(
    proposals: dict[str, Value], screening: Screening, periods: list[Period], inputs: Inputs
) -> dict[str, Value]:
    if not inputs.decisions:
        return proposals
    for label, decision in inputs.decisions.items():
        decisions.check(label, decision, proposals.get(label), inputs.rules)

    def decide(value: Value) -> Value:
        if decision := inputs.decisions.get(value.period):
            return decisions.apply(decision, value, proposals[value.period], inputs.rules)
        return value

    return _values(screening, periods, inputs, decide)


def _values(
    screening: Screening,
    periods: list[Period],
    inputs: Inputs,
    decide: Callable[[Value], Value] = lambda value: value,
) -> dict[str, Value]:
    rules = inputs.rules
    settled: dict[str, Value] = {}
    for period in periods:
        book = screening.books[period.label]
        if draft := _from_market(book, period, inputs):
            settled[period.label] = decide(finish(period.label, draft, book, rules))

    # A lone quote that binds gives a B value, from which the other periods are then drawn.
    while True:
        rest = {
            period.label: decide(_fallen_back(period, periods, settled, screening, inputs))
            for period in periods
            if period.label not in settled
        }
        bound = anchor_prices(rest)
        if not bound:
            break
        settled |= {label: rest[label] for label in bound}

    settled |= rest
    values = {period.label: settled[period.label] for period in periods}
    for month in derived_months(rules, inputs.date):
        values[month.label] = derive_month(month.label, settled, places(rules.unit))
    return values


def _from_market(book: Book, period: Period, inputs: Inputs) -> Draft | None:
    """None where the series' method leaves the period to the fallbacks."""
    rules = inputs.rules
    methods: dict[str, Callable[[], Draft | None]] = {
        "value": lambda: value_method.from_market(book, rules),
        "survey": lambda: survey_method.from_market(book, rules),
        "range": lambda: range_method.from_market(book, rules),
        "close": lambda: spot_methods.at_the_close(book, rules, inputs.window.closes_at),
        "index": lambda: spot_methods.index(book, rules),
        "contract-reference": lambda: standing_prices.contract_reference(book, period, inputs),
        "contract": lambda: standing_prices.contract_assessment(book, period, inputs),
        "list": lambda: standing_prices.list_price(book, period, inputs),
    }
    return methods[rules.method]()


def _fallen_back(
    period: Period,
    periods: list[Period],
    settled: dict[str, Value],
    screening: Screening,
    inputs: Inputs,
) -> Value:
    book = screening.books[period.label]
    draft = fall_back(period, periods, settled, screening.spreads, inputs)
    if inputs.rules.has_range:
        draft = range_method.from_fallback(draft, book, period, inputs)
    else:
        draft = value_method.keep_to_lone_quote(draft, book)
    return finish(period.label, draft, book, inputs.rules)
