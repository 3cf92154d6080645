"""Reads back what an edition froze. Nothing here looks at today's evidence or catalogue."""

from functools import cached_property

import msgspec

from assessments.models import Signature
from assessments.signatures import inputs_of, outcome_of
from catalogue.book import Catalogue
from catalogue.selectors import catalogue_on
from catalogue.timetable import series_due
from market_data.models import Origin, Price
from methodology.formulas.sheet import Result
from methodology.graph import Results, Snapshot
from methodology.outcome import Value
from methodology.rules import Rules
from methodology.versions import Digits, as_text, recalculate
from publishing.corrections.selectors import corrections_in
from publishing.corrections.values import corrected
from publishing.models import Correction, Edition


class FrozenEdition:
    def __init__(self, edition: Edition) -> None:
        self.edition = edition

    @cached_property
    def catalogue(self) -> Catalogue:
        return catalogue_on(self.edition.date, version=self.edition.catalogue_version)

    @cached_property
    def series(self) -> frozenset[str]:
        """Those that were due. The snapshot can also hold series that it only draws on."""
        report = self.catalogue.reports[self.edition.report]
        return frozenset(series_due(self.catalogue, report, self.edition.date))

    @cached_property
    def snapshot(self) -> Snapshot:
        return msgspec.json.decode(self.edition.inputs, type=Snapshot)

    @cached_property
    def results(self) -> Results:
        """Worked out afresh, as an edition stores none."""
        return recalculate(self.snapshot)

    def result(self, code: str, period: str) -> Result | None:
        return next((each for each in self.results.get(code, ()) if each.period == period), None)

    def signature(self, code: str) -> Signature | None:
        found = Signature.objects.filter(pk=self.edition.signatures.get(code))
        return found.select_related("signed_by").first()

    @cached_property
    def _corrections(self) -> list[Correction]:
        return corrections_in(self.edition)

    def corrections_to(self, code: str) -> list[Correction]:
        """Those that had set an assessment's figures by this revision, oldest first."""
        own = (each for each in self._corrections if each.date == self.edition.date)
        return [each for each in own if each.series == code and each.values]

    def corrected(self, code: str, values: tuple[Value, ...], rules: Rules) -> tuple[Value, ...]:
        for correction in self.corrections_to(code):
            values = corrected(values, correction.values, rules)
        return values

    def publishes(self, code: str) -> bool:
        return code in self.edition.signatures or (
            code in self.series and code in self.snapshot.formulas
        )


class Provenance:
    """Finds the edition that first published a price. It keeps one date's editions at a time."""

    def __init__(self) -> None:
        self._editions: list[FrozenEdition] = []

    def of(self, price: Price) -> FrozenEdition | None:
        if price.origin != Origin.PUBLISHED:
            return None
        if not self._editions or self._editions[0].edition.date != price.date:
            found = Edition.objects.filter(date=price.date).defer("inputs", "document")
            self._editions = [FrozenEdition(each) for each in found.order_by("pk")]
        together = [
            each
            for each in self._editions
            if each.edition.published_at == price.published_at and each.publishes(price.series)
        ]
        if len(together) > 1:  # of one instant, so only their figures tell them apart
            together.sort(key=lambda each: not _gives(each, price))
        return together[0] if together else None


def _gives(frozen: FrozenEdition, price: Price) -> bool:
    if signature := frozen.signature(price.series):
        signed, rules = outcome_of(signature).values, inputs_of(signature).rules
        values = frozen.corrected(price.series, signed, rules)
        return any((each.period, each.value) == (price.period, price.value) for each in values)
    result = frozen.result(price.series, price.period)
    return result is not None and result.value == price.value


def stored_digits(price: Price) -> Digits:
    figures = as_text(price.value), as_text(price.low), as_text(price.high)
    return Digits(*figures, price.key, price.judgement)
