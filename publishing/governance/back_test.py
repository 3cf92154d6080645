"""Runs published days again under a proposal, from the inputs that were frozen with them.

Only the proposal's own edits are laid over each day's catalogue, so every move is its doing.
"""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cache
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from assessments.models import Signature
from assessments.prices.calculation import gather
from assessments.prices.corrected import as_corrected
from assessments.signatures import inputs_of, outcome_of
from catalogue.book import Catalogue
from catalogue.changing.impact import Impact
from catalogue.changing.merging import carried_over
from catalogue.checks import check
from catalogue.definitions import Calculated
from catalogue.layers import with_changes
from catalogue.models import Change
from catalogue.selectors import catalogue_on
from common.refusals import REFUSALS
from market_data.prices import prices_on
from methodology.formulas.sheet import Result
from methodology.graph import Snapshot, calculate
from methodology.inputs import Reading
from methodology.outcome import Value
from publishing.governance.reassessing import Moved, reassess, under, with_corrections
from publishing.models import Edition
from publishing.selectors import standing


class Move(NamedTuple):
    series: str
    name: str
    unit: str
    date: date
    period: str
    before: Value | Result | None
    after: Value | Result | None

    @property
    def by(self) -> Decimal | None:
        was, now = (each.value if each else None for each in (self.before, self.after))
        return None if was is None or now is None else now - was


@dataclass
class BackTest:
    dates: list[date] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)
    doubts: list[tuple[date, str, str]] = field(default_factory=list)  # of what, and why
    moved: Moved = field(default_factory=dict)  # later prices fall back on these

    def compare(
        self,
        catalogue: Catalogue,
        code: str,
        on: date,
        before: Iterable[Value | Result],
        after: Iterable[Value | Result],
    ) -> None:
        series = catalogue.series[code]
        was, now = ({each.period: each for each in values} for values in (before, after))
        for period in was | now:
            old, new = was.get(period), now.get(period)
            if _figures(old) != _figures(new) and (code, period, on) not in self.moved:
                self.moves.append(Move(code, series.name, series.unit, on, period, old, new))
                self.moved[code, period, on] = _reading(new, series.unit, on)


def back_test(change: Change, days: int) -> BackTest:
    """Over the last `days` published dates before the change's own."""
    changes = json.loads(change.changes)
    base = catalogue_on(change.effective_date, version=change.based_on_id)
    reports = Impact(changes, change.effective_date, version=change.based_on_id).by_report
    editions = Edition.objects.filter(report__in=list(reports), date__lt=change.effective_date)
    dates = editions.order_by("-date").values_list("date", flat=True).distinct()[:days]
    test = BackTest(dates=sorted(dates))
    tested = standing(editions.filter(date__in=test.dates)).defer("document")

    @cache  # most editions share a catalogue, and checking one is slow
    def laid_over(then: Catalogue) -> Catalogue:
        proposed = with_changes(then, carried_over(changes, base, then, force=True))
        check(proposed)
        return proposed

    for edition in tested.order_by("date", "pk"):
        then = catalogue_on(edition.date, version=edition.catalogue_version)
        try:
            proposed = laid_over(then)
            _assess(test, edition, then, proposed)
            _calculate(test, edition, then, proposed)
        except REFUSALS as refusal:
            name = then.reports[edition.report].name
            test.doubts.append((edition.date, name, f"It could not be run in full. {refusal}"))
    return test


def _assess(test: BackTest, edition: Edition, then: Catalogue, proposed: Catalogue) -> None:
    signatures = Signature.objects.in_bulk(edition.signatures.values())
    codes = edition.signatures.keys() & proposed.assessed.keys()
    stored = prices_on(codes, edition.date)
    for code in (each for each in proposed.in_order(sorted(codes)) if each in codes):
        signature = signatures[edition.signatures[code]]
        frozen = inputs_of(signature)
        inputs = under(proposed, frozen, test.moved)
        if inputs != frozen:
            signed = outcome_of(signature)
            outcome, doubts = reassess(inputs, signed)
            published = as_corrected(signed, stored.get(code, {})).values
            values, undone = with_corrections(outcome, signed, published, inputs.rules)
            test.compare(proposed, code, edition.date, published, values)
            doubts += undone
            test.doubts += [(edition.date, proposed.series[code].name, each) for each in doubts]
    for code in _started(edition.report, then, proposed) & proposed.assessed.keys():
        why = "It was not assessed then, so there is no evidence to run."
        test.doubts.append((edition.date, proposed.series[code].name, why))


def _calculate(test: BackTest, edition: Edition, then: Catalogue, proposed: Catalogue) -> None:
    frozen = msgspec.json.decode(edition.inputs, type=Snapshot)
    listed = set(proposed.reports[edition.report].series)
    codes = (frozen.formulas.keys() & listed) | _started(edition.report, then, proposed)
    wanted = sorted(code for code in codes if isinstance(proposed.series[code], Calculated))
    snapshot = _refitted(frozen, gather(proposed, wanted, edition.date))
    for (code, period, day), reading in test.moved.items():
        is_read = any(snapshot.reading(key) for key in snapshot.keys_of(code, period, day))
        if is_read or (day == edition.date and code not in snapshot.formulas):
            snapshot = snapshot.with_price(code, period, day, reading)
    before, after = calculate(frozen), calculate(snapshot)
    for code in wanted:
        test.compare(proposed, code, edition.date, before.get(code, ()), after[code])


def _started(report: str, then: Catalogue, proposed: Catalogue) -> set[str]:
    return set(proposed.reports[report].series) - set(then.reports[report].series)


def _refitted(frozen: Snapshot, plan: Snapshot) -> Snapshot:
    """The new formulas over the frozen prices. Only a series not read then comes from the store."""
    unread = plan.series.keys() - frozen.series.keys()
    return replace(
        plan,
        prices={code: plan.prices[code] for code in unread & plan.prices.keys()} | frozen.prices,
        history={code: plan.history[code] for code in unread & plan.history.keys()}
        | frozen.history,
        curves=(plan.curves if unread else {}) | frozen.curves,
        earlier_curves=(plan.earlier_curves if unread else {}) | frozen.earlier_curves,
        previous_issues=plan.previous_issues | frozen.previous_issues,
    )


def _figures(found: Value | Result | None) -> tuple[Decimal | None, ...]:
    return (found.value, found.low, found.high) if found else (None, None, None)


def _reading(found: Value | Result | None, unit: str, on: date) -> Reading | None:
    if found is None or found.value is None:
        return None
    return Reading(found.value, unit, on, found.low, found.high)
