"""The catalogue as it stands on one date."""

import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from difflib import get_close_matches
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import TypeVar

from catalogue.definitions import Assessed, Calculated, Port, Reference, Series
from catalogue.reports import Region, Report
from common.refusals import NotFound, Refusal
from methodology.calendars import Calendar
from methodology.freight import Canal, FreightTables, Vessel

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Catalogue:
    version: int  # with the date, this is enough to load it again
    calendars: dict[str, Calendar]
    regions: dict[str, Region]
    ports: dict[str, Port]
    vessels: dict[str, Vessel]
    canals: dict[str, Canal]
    distances: dict[str, dict[str, Decimal]]
    series: dict[str, Series]
    reports: dict[str, Report]

    def find_series(self, code: str) -> Series:
        return _find(self.series, code, "series")

    def find_report(self, code: str) -> Report:
        return _find({report.code: report for report in self.enabled_reports}, code, "report")

    def find_assessed(self, code: str) -> Assessed:
        series = self.find_series(code)
        if not isinstance(series, Assessed):
            cure = "Name a series that the desk assesses."
            raise Refusal(f"{series.code} is a {kind_of(series)} series. {cure}", field="series")
        return series

    def find_live(self, code: str) -> Series:
        """For new work. What a report published before it was turned off needs `find_series`."""
        series = self.find_series(code)
        if series.code not in self.live_series:
            cure = "An editor can turn it on again in the catalogue."
            raise NotFound(f"The report of {series.code} is turned off. {cure}", field="series")
        return series

    def find_live_market(self, code: str) -> Assessed:
        return self.find_assessed(self.find_live(code).code)

    def find_reference(self, code: str) -> Reference:
        series = self.find_series(code)
        if not isinstance(series, Reference):
            cure = "Name one that the desk imports."
            raise Refusal(f"{series.code} is not a reference series. {cure}", field="series")
        return series

    @cached_property
    def freight(self) -> FreightTables:
        return FreightTables(
            vessels=self.vessels,
            canals=self.canals,
            distances=self.distances,
            bunkers={port.name: port.bunkers for port in self.ports.values() if port.bunkers},
        )

    @cached_property
    def enabled_reports(self) -> list[Report]:
        return [report for report in self.reports.values() if report.enabled]

    @cached_property
    def assessed(self) -> dict[str, Assessed]:
        return {code: each for code, each in self.series.items() if isinstance(each, Assessed)}

    @cached_property
    def live_series(self) -> dict[str, Series]:
        """All but those that only a report which is turned off would publish."""
        off = {code for each in self.reports.values() if not each.enabled for code in each.series}
        off -= {code for each in self.enabled_reports for code in each.series}
        return {code: each for code, each in self.series.items() if code not in off}

    @cached_property
    def live_markets(self) -> dict[str, Assessed]:
        return {code: each for code, each in self.assessed.items() if code in self.live_series}

    @cached_property
    def live_regions(self) -> dict[str, Region]:
        used = {market.region for market in self.live_markets.values()}
        return {code: region for code, region in self.regions.items() if code in used}

    @cached_property
    def exchange_rates(self) -> dict[str, str]:
        """The series that prices each currency."""
        references = (each for each in self.series.values() if isinstance(each, Reference))
        return {each.currency: each.code for each in references if each.currency}

    def markets_of(self, report: Report) -> list[Assessed]:
        return [self.assessed[code] for code in report.series if code in self.assessed]

    def regions_of(self, report: Report) -> dict[str, list[Assessed]]:
        regions: dict[str, list[Assessed]] = {}
        for market in self.markets_of(report):
            regions.setdefault(market.region, []).append(market)
        return regions

    def reports_with(self, code: str) -> list[Report]:
        return [report for report in self.enabled_reports if code in report.series]

    def publisher_of(self, code: str) -> Report | None:
        return next(iter(self.reports_with(code)), None)

    def counted_in(self, code: str) -> list[str]:
        """The markets in which an observation of this series counts: its own comes first."""
        others = (each for each in self.assessed.values() if code in each.rules.also_counts)
        return [code, *(each.code for each in others)]

    def port_named(self, text: str) -> str:
        """The catalogue's name for a port. One that it does not know is kept as typed."""
        return self._port_names.get(_folded(text), text)

    @cached_property
    def _port_names(self) -> dict[str, str]:
        return {
            _folded(name): port.name
            for port in self.ports.values()
            for name in (port.name, *port.aliases)
        }

    def in_order(self, codes: Iterable[str]) -> list[str]:
        """These series and all that they draw on, each after its inputs."""
        graph: dict[str, tuple[str, ...]] = {}
        waiting = list(codes)
        while waiting:
            code = waiting.pop()
            if code not in graph:
                graph[code] = self.inputs_of(self.find_series(code))
                waiting.extend(graph[code])
        try:
            return list(TopologicalSorter(graph).static_order())
        except CycleError as error:
            circle = " → ".join(error.args[1])
            raise Refusal(f"These series depend on each other in a circle: {circle}.") from None

    def inputs_of(self, series: Series) -> tuple[str, ...]:
        if isinstance(series, Calculated):
            return series.formula.inputs(self.freight)
        if isinstance(series, Reference):
            return ()
        related = tuple(filter(None, (series.rules.related, series.rules.related_freight)))
        return related + (series.netback.of if series.netback else ())


def kind_of(series: Series) -> str:
    return str(series.__struct_config__.tag)


def _folded(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.casefold().replace("ø", "o"))
    return "".join(letter for letter in letters if letter.isalnum())


def _find(entries: Mapping[str, T], code: str, noun: str) -> T:
    wanted = code.strip().lower()
    if wanted in entries:
        return entries[wanted]
    close = get_close_matches(wanted, entries, n=3)
    cure = f"Did you mean {' or '.join(close)}?" if close else "See: closemark catalogue"
    raise NotFound(f"There is no {noun} “{code}”. {cure}", field=noun)
