"""Which report published each series, and in what unit, across the catalogue's whole history."""

from bisect import bisect_right
from collections import defaultdict
from datetime import date, timedelta
from functools import lru_cache

from catalogue.book import Catalogue
from catalogue.definitions import Series
from catalogue.selectors import Catalogues

Dates = tuple[date, date]  # both included


class Timeline:
    def __init__(self, catalogues: Catalogues) -> None:
        self._starts = catalogues.starts
        self._units: list[dict[str, str]] = []
        self.first_dates: dict[str, date] = {}
        self.definitions: dict[str, Series] = {}  # the last of each, so ended series have one
        states = [catalogues.on(start) for start in self._starts]
        for start, catalogue in zip(self._starts, states, strict=True):
            self._units.append({code: each.unit for code, each in catalogue.series.items()})
            self.definitions |= catalogue.series
            self.first_dates = dict.fromkeys(catalogue.series, start) | self.first_dates
        changed = {
            code
            for units in self._units
            for code, unit in units.items()
            if unit != self.definitions[code].unit
        }
        # Those that have only ever had one, as nearly all have.
        self.steady_units = {c: s.unit for c, s in self.definitions.items() if c not in changed}
        reports = {code for catalogue in states for code in catalogue.reports}
        self.runs = {report: self._runs(report, states) for report in reports}

    def unit_on(self, code: str, day: date) -> str:
        """Blank for a series that was added after this timeline was read."""
        if code not in self.first_dates:
            return ""
        units = self._units[bisect_right(self._starts, max(day, self.first_dates[code])) - 1]
        return units.get(code) or self.definitions[code].unit

    def _runs(self, report: str, states: list[Catalogue]) -> dict[Dates, set[str]]:
        """Its series, by the dates for which they are its own.

        A series brings its earlier history with it, except where another report published that.
        """
        runs: dict[Dates, set[str]] = defaultdict(set)
        ends: dict[str, date] = {}
        in_time: set[str] = set()
        end = date.max
        for start, catalogue in reversed(list(zip(self._starts, states, strict=True))):
            entry = catalogue.reports.get(report)
            in_time.update(entry.series if entry else ())
            own = in_time - {code for each in catalogue.enabled_reports for code in each.series}
            own.update(entry.series if entry and entry.enabled else ())
            for code in ends.keys() - own:
                runs[end + timedelta(1), ends.pop(code)].add(code)
            ends = dict.fromkeys(own, end) | ends
            end = start - timedelta(1) if start > date.min else start
        for code, last in ends.items():
            runs[date.min, last].add(code)
        return dict(runs)


@lru_cache(maxsize=4)
def timeline_of(catalogues: Catalogues) -> Timeline:
    return Timeline(catalogues)
