"""The next revision of one edition."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial

from msgspec.structs import replace

from assessments.day import Day
from catalogue.book import Catalogue
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from common.templatetags.desk import price as price_text
from common.wording import day_name, period_name
from market_data.services.store import NewPrice
from methodology.graph import Snapshot
from publishing.corrections.patching import patched
from publishing.corrections.reissue import Reissue
from publishing.document import Document, Story
from publishing.formats.contents import Contents
from publishing.layout.issue import lay_out
from publishing.listed import Listed, PriceKey, key_of, listed_in
from publishing.models import Correction, Edition
from publishing.selectors import document_of


@dataclass
class Revision:
    correction: Correction
    first: Edition
    edition: Edition  # the one that it supersedes
    before: Snapshot
    after: Snapshot
    moved: Mapping[PriceKey, NewPrice]

    @cached_property
    def catalogue(self) -> Catalogue:
        return catalogue_on(self.edition.date, version=self.edition.catalogue_version)

    @property
    def report(self) -> Report:
        return self.catalogue.reports[self.edition.report]

    @cached_property
    def listed(self) -> list[Listed]:
        return listed_in(self.edition)

    @cached_property
    def old_prices(self) -> list[NewPrice]:
        return [price for price, _ in self.listed if price.date == self.edition.date]

    @cached_property
    def prices(self) -> list[NewPrice]:
        return [self.moved.get(key_of(price), price) for price in self.old_prices]

    @property
    def is_touched(self) -> bool:
        """It gives or shows a price or a text that is corrected."""
        correction, edition = self.correction, self.edition
        if edition.date == correction.date and (
            edition.report == correction.report
            or (correction.rationales and correction.series in edition.signatures)
        ):
            return True
        for code, on, period in self.moved:
            shown = self.before.shown.get(code, {}).get(period)
            if shown and shown.date == on:  # its key may be all that changed
                return True
        return any(on == edition.date for _, on, _ in self.moved) and self.prices != self.old_prices

    @cached_property
    def notice(self) -> str:
        """Gives only this edition's own figures, as its readers may be entitled to no others."""
        pairs = [
            each for each in zip(self.old_prices, self.prices, strict=True) if each[0] != each[1]
        ]
        assessed = [(old, new) for old, new in pairs if new.series not in self.after.formulas]
        cause = self.correction.get_cause_display().lower()
        wording = " ".join(self.correction.wording.split())
        sentences = [
            f"Correction to {self.report.name} of {day_name(self.edition.date)} ({cause}).",
            wording if wording.endswith((".", "!", "?", "”", '"')) else f"{wording}.",
            *([self._said(old, new) for old, new in assessed] or [self._subject()]),
        ]
        if calculated := len(pairs) - len(assessed):
            sentences.append(f"Calculated prices that change as a result: {calculated}.")
        return " ".join(sentences)

    def _subject(self) -> str:
        correction = self.correction
        if correction.story:
            return f"It concerns the commentary “{correction.story['headline']}”."
        series = self.catalogue.series.get(correction.series)
        name = f"{series.name if series else correction.series} of {day_name(correction.date)}"
        return f"It concerns {name}." if self.moved else f"It concerns the rationale for {name}."

    def _said(self, old: NewPrice, new: NewPrice) -> str:
        name = self.catalogue.series[new.series].name
        return f"{name}, {period_name(new.period)}: {_figures(new)}, not {_figures(old)}."

    @cached_property
    def figures(self) -> Document:
        """The issue as it went out, but for whatever the corrected prices alter in it."""
        document = document_of(self.edition)
        if self.edition.data_only or not self.moved:
            return document
        day = Day(self.first.date, self.first.published_at)
        reissue = partial(Reissue, self.first, self.edition, day=day, catalogue=self.catalogue)
        before = reissue(inputs=self.before, prices=self.old_prices)
        after = reissue(inputs=self.after, prices=self.prices, moved=self.moved)
        return patched(document, lay_out(before), lay_out(after))

    @cached_property
    def contents(self) -> Contents:
        document = self.figures
        stories = list(document.stories)
        if story := self.correction.story:
            stories[story["number"] - 1] = Story(story["headline"], tuple(story["paragraphs"]))
        why = f"Revision {self.edition.revision + 1}. {self.notice}"
        marked = {key_of(price) for price, corrected in self.listed if corrected} | {*self.moved}
        return Contents(
            report=self.edition.report,
            date=self.edition.date,
            revision=self.edition.revision + 1,
            catalogue=self.catalogue,
            document=replace(document, stories=tuple(stories), revised=(*document.revised, why)),
            prices=self.prices,
            corrected={price for price in self.prices if key_of(price) in marked},
            carried=[
                self.moved.get(key_of(price), price)
                for price, _ in self.listed
                if price.date != self.edition.date
            ],
        )


def _figures(price: NewPrice) -> str:
    ends = "" if price.low is None else f" ({price_text(price.low)} to {price_text(price.high)})"
    return f"{price_text(price.value)}{ends} {price.key}".strip()
