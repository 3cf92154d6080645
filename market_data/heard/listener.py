"""Reads with this desk's names, and checks the result as recording would."""

from dataclasses import replace
from datetime import date, datetime, time

from catalogue.selectors import Catalogues
from common.refusals import Refusal
from market_data.cleaning import clean
from market_data.heard.reader import Reading, read
from market_data.heard.vocabulary import vocabulary_of
from sources.models import Company


class Listener:
    def __init__(self, on: date) -> None:
        self.on, self.catalogues = on, Catalogues()
        spellings: dict[str, list[str]] = {}
        for company in Company.objects.select_related("merged_into"):
            spellings.setdefault(company.current.name, []).extend(company.spellings)
        self.vocabulary = vocabulary_of(self.catalogues.on(on), spellings)

    def read(self, text: str, on: date | None = None) -> Reading:
        reading = read(text, self.vocabulary, on or self.on)
        noon = datetime.combine(self.on, time(12))
        try:
            for each in reading.observations:
                whole = replace(each, source=each.source or "anyone", time=each.time or noon)
                clean(whole, self.catalogues, now=None)
        except Refusal as error:
            return Reading(questions=[f"Can that be right? {error}"])
        return reading
