"""Follows a correction through every edition that gave or read the price. It stores nothing."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import cache, lru_cache
from typing import Any

import msgspec

from catalogue.selectors import Catalogues
from common.wording import period_name
from market_data.models import Price
from market_data.prices import prices_on
from market_data.services.store import NewPrice
from methodology.graph import Snapshot, calculate
from publishing.corrections import selectors
from publishing.corrections.preview import Change, Preview, Revised, Rewording
from publishing.corrections.readings import revised_snapshot
from publishing.corrections.revision import Revision
from publishing.corrections.values import corrected
from publishing.listed import PriceKey, as_new, key_of, listed_in
from publishing.models import Correction, Edition
from publishing.selectors import document_of, latest_edition

# A table may print a reference price of the working day before, however long the holiday.
PRINTED_FOR = timedelta(days=7)


class Plan:
    def __init__(self, correction: Correction) -> None:
        self.correction = correction
        self.changes: dict[PriceKey, Change] = {}
        self.revisions: list[Revision] = []
        self._catalogues = cache(Catalogues().on)
        self._references = list(Price.objects.filter(pk__in=correction.references).order_by("pk"))
        # What editions may have read: the changes, and any revised references.
        self._moved = {key_of(each): self._reference_change(each) for each in self._references}
        self._correct_values()
        # An edition can only have read those that went out before it.
        firsts = Edition.objects.filter(revision=1, date__gte=correction.date).order_by("pk")
        for first in list(firsts.defer("inputs", "document")):
            self._reach(first)

    def preview(self) -> Preview:
        return Preview(
            references=tuple(map(self._reference_change, self._references)),
            prices=tuple(self.changes.values()),
            texts=tuple(self._texts()),
            editions=tuple(map(_described, self.revisions)),
        )

    def _correct_values(self) -> None:
        series, on = self.correction.series, self.correction.date
        if not self.correction.values:
            return
        values, rules = selectors.published_values(series, on)
        stored = prices_on([series], on)[series]
        for each in corrected(values, self.correction.values, rules):
            before = as_new(stored[each.period])
            after = before._replace(
                value=each.value, low=each.low, high=each.high, key=each.key or ""
            )
            if after != before:
                self._note(before, after._replace(judgement=each.judgement))

    def _note(self, before: NewPrice, after: NewPrice) -> None:
        after = after._replace(revision=before.revision + 1)
        self.changes[key_of(after)] = self._moved[key_of(after)] = self._change(before, after)

    def _change(self, before: NewPrice, after: NewPrice) -> Change:
        series = self._catalogues(after.date).series.get(after.series)
        if series is None:  # it has since been ended
            return Change(after.series, "", before, after)
        return Change(series.name, series.unit, before, after)

    def _reach(self, first: Edition) -> None:
        if not self._moved and first.date != self.correction.date:
            return
        edition = latest_edition(first.report, first.date)
        before = msgspec.json.decode(edition.inputs, type=Snapshot)
        after = revised_snapshot(before, self._moved.values())
        if after != before:
            self._recalculate(edition, before, after)
        moved = {key: change.after for key, change in self._moved.items()}
        revision = Revision(self.correction, first, edition, before, after, moved)
        if after != before or revision.is_touched or self._prints_reference(revision):
            self.revisions.append(revision)

    def _recalculate(self, edition: Edition, before: Snapshot, after: Snapshot) -> None:
        old, new = (_results(msgspec.json.encode(each)) for each in (before, after))
        moved = {key for key in new if new[key] != old.get(key)}
        for price, _ in listed_in(edition):
            if key_of(price) in moved:
                result = price._replace(**new[key_of(price)])
                if result != price:
                    self._note(price, result)

    def _prints_reference(self, revision: Revision) -> bool:
        """A table can show a reference price that no calculation reads."""
        first = revision.first
        if any(
            first.published_at <= price.published_at and first.date <= _printed_until(price)
            for price in self._references
        ):
            return revision.figures != document_of(revision.edition)
        return False

    def _reference_change(self, price: Price) -> Change:
        same = Price.objects.filter(series=price.series, date=price.date, period=price.period)
        earlier = same.filter(revision__lt=price.revision).order_by("-revision")
        out = [each.first.published_at for each in self.revisions]
        read = earlier.filter(published_at__lte=min(out, default=price.published_at)).first()
        return self._change(as_new(read or earlier[0]), as_new(price))

    def _texts(self) -> Iterator[Rewording]:
        correction = self.correction
        if story := correction.story:
            edition = latest_edition(correction.report, correction.date)
            old = document_of(edition).stories[story["number"] - 1]
            if old.headline != story["headline"]:
                yield Rewording("Headline", old.headline, story["headline"])
            if list(old.paragraphs) != story["paragraphs"]:
                texts = ("\n\n".join(each) for each in (old.paragraphs, story["paragraphs"]))
                yield Rewording("Commentary", *texts)
        if correction.rationales:
            published = selectors.published_rationales(correction.series, correction.date)
            for period, text in sorted(correction.rationales.items()):
                if text != (was := published.get(period, "")):
                    yield Rewording(f"Rationale, {period_name(period)}", was, text)


@lru_cache(maxsize=8)
def _results(inputs: bytes) -> dict[PriceKey, dict[str, Any]]:
    """Remembered, as a correction is planned afresh at each step from proposal to publication."""
    snapshot = msgspec.json.decode(inputs, type=Snapshot)
    return {
        (code, snapshot.date, each.period): {
            name: getattr(each, name) for name in ("value", "low", "high", "note")
        }
        for code, results in calculate(snapshot).items()
        for each in results
    }


def _printed_until(price: Price) -> date:
    later = Price.objects.filter(series=price.series, period=price.period, date__gt=price.date)
    following = later.order_by("date").first()
    if following is None:
        return date.max
    return max(following.date, following.published_at.date()) + PRINTED_FOR


def _described(revision: Revision) -> Revised:
    edition = revision.edition
    return Revised(
        report=edition.report,
        name=revision.report.name,
        date=edition.date,
        revision=edition.revision + 1,
        data_only=edition.data_only,
        notice=revision.notice,
    )
