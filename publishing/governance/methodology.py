"""A report's methodology for the public, drawn from the catalogue that the desk works to."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from msgspec.structs import asdict

from catalogue.book import Catalogue
from catalogue.changing.footprint import footprint
from catalogue.definitions import Assessed, Calculated
from catalogue.differences import compared, in_full, shown
from catalogue.editing.wording import label_of
from catalogue.history import assumptions_in
from catalogue.reports import Report
from catalogue.starting import price_type_of
from common.canonical import plain_data
from publishing.governance import wording

EXAMPLES, MOST_INPUTS = 3, 12
# These have columns or sections of their own. Any other rule that is set is listed by its name.
TOLD_ELSEWHERE = {"method", "unit", "periods", "months", "thresholds", "sizes", "ports", "area"}


class Specification(NamedTuple):
    series: Assessed
    price_type: str
    periods: str
    sizes: str
    terms: list[tuple[str, str]]


class Family(NamedTuple):
    name: str
    rule: str
    members: list[Calculated]
    examples: list[tuple[Calculated, str]]  # each with the names of its inputs

    @property
    def units(self) -> str:
        return ", ".join(dict.fromkeys(each.unit for each in self.members))


@dataclass
class Methodology:
    catalogue: Catalogue
    report: Report

    def schedule(self) -> str:
        due = wording.close_words(self.report.due, self.catalogue)
        return f"{wording.schedule_words(self.report.schedule, self.catalogue)} Due by {due}."

    def regions(self) -> Iterator[tuple[str, str, list[Specification]]]:
        for code, markets in self.catalogue.regions_of(self.report).items():
            region = self.catalogue.regions[code]
            timing = wording.schedule_words(region.schedule, self.catalogue)
            timing += f" Closes at {wording.close_words(region.close, self.catalogue)}."
            if region.cut_off and region.cut_off != region.close:
                cut_off = wording.close_words(region.cut_off, self.catalogue)
                timing += f" Information must reach us by {cut_off}."
            yield region.name, timing, [self._specification(each) for each in markets]

    def methods(self) -> dict[str, str]:
        rules = (market.rules for market in self.catalogue.markets_of(self.report))
        return {
            price_type_of(each).name: wording.METHODS.get(each.method, price_type_of(each).rule)
            for each in rules
        }

    def thresholds(self) -> Iterator[tuple[str, str]]:
        """Each sentence, and the markets that it is for, unless those are the most."""
        users: dict[str, dict[Any, list[str]]] = {}
        for market in self.catalogue.markets_of(self.report):
            for name, figure in asdict(market.rules.thresholds).items():
                users.setdefault(name, {}).setdefault(figure, []).append(market.name)
        for name, figures in users.items():
            sentence = wording.THRESHOLDS.get(name, f"{label_of(name)}: {{}}.")
            ranked = sorted(figures.items(), key=lambda pair: -len(pair[1]))
            for place, (figure, markets) in enumerate(ranked):
                yield sentence.format(figure), ", ".join(markets) if place else ""

    def families(self) -> Iterator[Family]:
        members: dict[str, list[Calculated]] = {}
        for code in self.report.series:
            if isinstance(series := self.catalogue.series[code], Calculated):
                members.setdefault(str(series.formula.__struct_config__.tag), []).append(series)
        for tag, series_of_type in members.items():
            name, rule = wording.FAMILIES.get(tag, (label_of(tag), ""))
            examples = [(each, self._inputs(each)) for each in series_of_type[:EXAMPLES]]
            yield Family(name, rule, series_of_type, examples)

    def _inputs(self, series: Calculated) -> str:
        names = [self.catalogue.series[code].name for code in self.catalogue.inputs_of(series)]
        return "; ".join(names) if len(names) <= MOST_INPUTS else f"{len(names)} prices"

    def vessels(self) -> Iterator[tuple[str, str]]:
        for code, vessel in self.catalogue.vessels.items():
            if ("vessels", code) in footprint(self.catalogue, self.report.code):
                yield vessel.name, shown(in_full(vessel) | {"name": None, "assumptions": None})

    def assumptions(self) -> Iterator[str]:
        entries = footprint(self.catalogue, self.report.code)
        for text, made_by in assumptions_in(self.catalogue).items():
            if any((kind, code) in entries for kind, code, _ in made_by):
                yield text

    def _specification(self, series: Assessed) -> Specification:
        rules = series.rules
        periods = "; ".join(map(wording.period_words, filter(None, (rules.periods, rules.months))))
        terms = [("Region", f"{rules.area.name} {rules.area.covers}")] if rules.area else []
        ports = (f"{port} ({step:+})" if step else port for port, step in rules.ports.items())
        terms += [("Other ports", ", ".join(ports))] if rules.ports else []
        rest = {key: item for key, item in plain_data(rules).items() if key not in TOLD_ELSEWHERE}
        for name, _, text in compared(None, rest):
            named = self.catalogue.series.get(text)
            terms.append((label_of(name.replace(" ", "_")), named.name if named else text))
        sizes = " or ".join(map(wording.limit_words, rules.sizes)) or "any"
        return Specification(series, price_type_of(rules).name, periods, sizes, terms)
