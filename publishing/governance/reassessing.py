"""One signed assessment under other rules, and what cannot be known of it."""

from collections.abc import Iterable, Mapping
from datetime import date

from msgspec.structs import replace

from catalogue.book import Catalogue
from market_data import prices
from methodology.assess import assess
from methodology.errors import MethodologyError
from methodology.inputs import Inputs, Reading
from methodology.methods.derived_months import derive_month
from methodology.outcome import Outcome, Value
from methodology.rules import Rules
from methodology.units import places
from methodology.versions import digits_of
from methodology.workings import counted

Moved = dict[tuple[str, str, date], Reading | None]  # by series, period and date


def under(catalogue: Catalogue, frozen: Inputs, moved: Moved) -> Inputs:
    """The frozen evidence, with the catalogue's rules and the prices that they have moved."""
    rules = catalogue.assessed[frozen.series].rules
    related, earlier = frozen.related, frozen.related_previous
    if rules.related != frozen.rules.related:
        previous_date = max((each.date for each in frozen.previous.values()), default=None)
        related = _stored(catalogue, rules.related, frozen.date)
        earlier = _stored(catalogue, rules.related, previous_date)
    return replace(
        frozen,
        rules=rules,
        rows=tuple(
            replace(row, port=catalogue.port_named(row.port)) if row.port else row
            for row in frozen.rows
        ),
        previous=_following(frozen.previous, frozen.series, moved),
        last=_following(frozen.last, frozen.series, moved),
        related=_following(related, rules.related, moved),
        related_previous=_following(earlier, rules.related, moved),
        bases=_following(frozen.bases, None, moved),
        bases_today=_following(frozen.bases_today, None, moved),
    )


def reassess(inputs: Inputs, signed: Outcome) -> tuple[Outcome, list[str]]:
    """A reporter's decision is kept where the proposal that it answered is the same."""
    outcome = assess(replace(inputs, decisions={}))
    was = {each.period: (each.value, each.key) for each in signed.proposals}
    fitting = {
        each.period for each in outcome.proposals if was.get(each.period) == (each.value, each.key)
    }
    kept = {period: each for period, each in inputs.decisions.items() if period in fitting}
    try:
        outcome = assess(replace(inputs, decisions=kept)) if kept else outcome
    except MethodologyError:
        kept = {}
    doubts = [
        f"The reporter's judgement of {period} no longer fits, so the proposal stands in."
        for period in sorted(inputs.decisions.keys() - kept.keys())
    ]
    if held := _held(outcome) - _held(signed):
        rows = counted(len(held), "observation")
        doubts.append(f"{rows} would have been held for a ruling, and left out here.")
    return outcome, doubts


def with_corrections(
    outcome: Outcome, signed: Outcome, published: Iterable[Value], rules: Rules
) -> tuple[list[Value], list[str]]:
    """A correction is kept where the figure that it corrected comes out the same again."""
    was = {each.period: each for each in signed.values}
    values = {each.period: each for each in outcome.values}
    doubts = []
    for corrected in (each for each in published if each != was[each.period] and not each.derived):
        period = corrected.period
        if period in values and digits_of(values[period]) == digits_of(was[period]):
            values[period] = corrected
        else:
            doubts.append(f"The correction of {period} no longer fits, so it is left out.")
    return [
        derive_month(each.period, values, places(rules.unit)) if each.derived else each
        for each in values.values()
    ], doubts


def _held(outcome: Outcome) -> set[int]:
    return {each.row for each in outcome.rows if each.status == "held"}


def _stored(catalogue: Catalogue, code: str | None, on: date | None) -> dict[str, Reading]:
    if not (code and on):
        return {}
    found = prices.prices_on([code], on).get(code, {})
    return prices.readings(found.values(), catalogue.series[code].unit)


def _following(
    readings: Mapping[str, Reading], code: str | None, moved: Moved
) -> dict[str, Reading]:
    """With no code, the readings are keyed "SERIES:PERIOD"."""
    found = {}
    for label, reading in readings.items():
        series, _, period = (code, "", label) if code else label.partition(":")
        if now := moved.get((series, period, reading.date), reading):
            found[label] = now
    return found
