"""Works out a date's markets from the stored evidence.

Nothing here is stored until it is published, so a proposal can never be out of date, and a
signature lapses whatever the route by which its evidence changed.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from functools import cached_property, lru_cache

import msgspec
from msgspec.structs import replace

from assessments.evidence.loading import Evidence, StoredEvidence, spreads_in
from assessments.market import Market, proposals_digest
from assessments.memory import Memory
from assessments.models import Assessment
from assessments.prices.corrected import as_corrected
from assessments.prices.netbacks import NetbackGuide, Netbacks
from assessments.prices.references import References
from assessments.signatures import inputs_of, outcome_of
from assessments.windows import Windows
from catalogue.book import Catalogue
from catalogue.definitions import Assessed
from catalogue.selectors import Catalogues
from catalogue.timetable import is_scheduled, require_scheduled
from methodology.assess import assess
from methodology.errors import MethodologyError
from methodology.inputs import Decision, Inputs, Reading, Row, Window
from methodology.outcome import Outcome


class Day:
    """Each market is worked out once, when first asked for. Make a new Day after any change."""

    def __init__(
        self, on: date, now: datetime, memory: Memory | None = None, windows: Windows | None = None
    ) -> None:
        """The `windows` that found the date can be used again, with a `memory` made before them."""
        self.date = on
        self.now = now
        self._memory = memory = memory or Memory()
        self.windows = windows or Windows(Catalogues())
        self.catalogue = self.windows.catalogues.on(on)
        self.series = _assessed_on(self.catalogue, on)
        self.references = References(self.catalogue, on, self.series.values(), memory)
        self.netbacks = Netbacks(self.catalogue, on, self.series.values(), memory)
        self._markets: dict[str, Market] = {}

    def market(self, code: str) -> Market:
        if code not in self._markets:
            series = self.catalogue.find_assessed(code)
            schedule = self.catalogue.regions[series.region].schedule
            require_scheduled(self.catalogue, schedule, self.date, series.name)
            self._markets[code] = self._work_out(series)
        return self._markets[code]

    def live_market(self, code: str) -> Market:
        """For new work, which a market does not take once all its reports are turned off."""
        return self.market(self.catalogue.find_live_market(code).code)

    def markets(self, series: Iterable[Assessed]) -> list[Market]:
        """Those of these series that are assessed on this date."""
        return [self.market(each.code) for each in series if each.code in self.series]

    @cached_property
    def evidence(self) -> Mapping[str, Evidence]:
        return StoredEvidence(self.catalogue, self.date, self._windows, self._memory)

    @cached_property
    def _windows(self) -> dict[str, Window]:
        return self._memory.each(
            ("window", self.date),
            self.series,
            lambda codes: {code: self._window(self.series[code]) for code in codes},
        )

    @cached_property
    def assessments(self) -> dict[str, Assessment]:
        found = Assessment.objects.filter(date=self.date).select_related("signature__signed_by")
        return {assessment.series: assessment for assessment in found}

    def _window(self, series: Assessed) -> Window:
        """With what the series' own rules add to its region's window."""
        window, rules = self.windows.of(series, self.date), series.rules
        local = replace(window, zone=self.catalogue.regions[series.region].close.zone)
        if rules.look_back_days:
            since = min(window.opens_after, window.closes_at - timedelta(rules.look_back_days))
            return replace(local, looks_back_to=since)
        if rules.weekly and rules.method == "survey":
            return replace(local, last_day=local.day_of(window.closes_at))
        return window

    def _work_out(self, series: Assessed) -> Market:
        assessment = self.assessments.get(series.code)
        window = self._windows[series.code]
        netback = None
        if assessment and assessment.published and assessment.signature:
            inputs = inputs_of(assessment.signature)
            outcome = outcome_of(assessment.signature)
            outcome = as_corrected(outcome, self.references.stored_prices(series.code))
        else:
            today = {code: self.readings(code) for code in self._draws_on[series.code]}
            netback = self.netbacks.guide(series, today, self._last_to_close(today))
            inputs = _with_netback(self._inputs(series, window, today), netback)
            inputs, outcome = _with_decisions(inputs, assessment)
        leant_on = {code for value in outcome.values for code in value.leans_on}
        return Market(
            series=series,
            region=self.catalogue.regions[series.region],
            date=self.date,
            window=window,
            closed=self.now >= window.closes_at,
            closed_early=self.windows.early_close(series, self.date) is not None,
            observations=self.evidence[series.code].observations,
            inputs=inputs,
            outcome=outcome,
            assessment=assessment,
            leans_on=tuple(map(self.market, sorted(leant_on & self._draws_on[series.code]))),
            netback=netback,
        )

    def _inputs(
        self, series: Assessed, window: Window, today: dict[str, dict[str, Reading]]
    ) -> Inputs:
        references, close = self.references, window.closes_at
        rows = self.evidence[series.code].rows
        related = today.get(series.rules.related or "") or references.related(series, close)
        related_previous = references.related_previous(series)
        bases = references.bases(series, rows, close)
        named = {row.basis for row in rows}
        bases_today = {
            basis: reading
            for code, values in today.items()
            for period, reading in values.items()
            if (basis := f"{code}:{period}") in named
        }
        freight = references.freight(series, close)
        read = (*related.values(), *bases.values(), *bases_today.values(), freight)
        units = {row.unit or series.unit for row in rows} | {each.unit for each in read if each}
        return Inputs(
            series=series.code,
            date=self.date,
            rules=series.rules,
            window=self._so_far(window, rows),
            rows=rows,
            previous=references.previous(series),
            last=references.last(series),
            related=related,
            related_previous=related_previous,
            freight=freight,
            front_months=references.front_months(series, rows, close),
            bases=bases,
            bases_today=bases_today,
            curves=references.curves(series, units, close),
            previous_curves=references.previous_curves(
                series, {reading.unit for reading in related_previous.values()}
            ),
        )

    def _last_to_close(self, codes: Iterable[str]) -> str:
        still_open = (market for market in map(self.market, codes) if not market.closed)
        last = max(still_open, key=lambda market: market.window.closes_at, default=None)
        return last.region.name if last else ""

    def _so_far(self, window: Window, rows: Iterable[Row]) -> Window:
        """An open market is assessed as if it closed now, so a fresh quote is seen to stand.

        Now is to the minute, so that a market with no news need not be assessed again.
        """
        if self.now >= window.closes_at:
            return window
        times = (time for row in rows for time in (row.time, row.withdrawn) if time)
        latest = max(self.now.replace(second=0, microsecond=0), window.opens_after, *times)
        return replace(window, closes_at=min(latest, window.closes_at))

    def readings(self, code: str) -> dict[str, Reading]:
        market = self.market(code)
        return {
            value.period: Reading(value.value, market.series.unit, self.date, value.low, value.high)
            for value in market.outcome.values
            if value.value is not None
        }

    @cached_property
    def _draws_on(self) -> dict[str, set[str]]:
        """For each market, the others whose values of today it may fall back on.

        Reported spreads could make a circle. The one that would close it uses a stored price.
        """
        graph: dict[str, set[str]] = defaultdict(set)
        links = [(code, series.rules.related) for code, series in self.series.items()]
        links += [(code, read) for code in self.series for read in self.netbacks.inputs(code)]
        spreads = sorted(spreads_in(self.evidence))
        links += [(code, basis.partition(":")[0]) for _, code, basis in spreads]
        for code, other in links:
            if other and self.is_being_assessed(other) and not _reaches(graph, other, code):
                graph[code].add(other)
        return graph

    def is_being_assessed(self, code: str) -> bool:
        return code in self.series


def _assessed_on(catalogue: Catalogue, on: date) -> dict[str, Assessed]:
    used = {series.region for series in catalogue.assessed.values()}
    due = {code for code in used if is_scheduled(catalogue, catalogue.regions[code].schedule, on)}
    return {code: series for code, series in catalogue.assessed.items() if series.region in due}


def _reaches(graph: dict[str, set[str]], start: str, goal: str) -> bool:
    return start == goal or any(_reaches(graph, step, goal) for step in graph.get(start, ()))


def _with_netback(inputs: Inputs, netback: NetbackGuide | None) -> Inputs:
    if netback is None or netback.best.value is None:
        return inputs
    reading = Reading(netback.best.value, inputs.rules.unit, inputs.date)
    return replace(
        inputs,
        netbacks={netback.best.period: reading},
        netback_from=netback.destination,
        netback_rests_on=netback.rests_on,
    )


def _with_decisions(inputs: Inputs, assessment: Assessment | None) -> tuple[Inputs, Outcome]:
    """The reporter's decisions hold only while the proposals are those that they were made on."""
    if assessment and assessment.decisions:
        decided = replace(inputs, decisions=decisions_of(assessment))
        try:
            outcome = _assess(decided)
        except MethodologyError:  # new evidence forbids a decision
            return inputs, _assess(inputs)
        if proposals_digest(outcome) == assessment.proposals_digest:
            return decided, outcome
    return inputs, _assess(inputs)


def _assess(inputs: Inputs) -> Outcome:
    """`assess` is pure, so the same inputs need it only once."""
    return _answer(_Question(msgspec.json.encode(inputs), inputs))


@dataclass(frozen=True)
class _Question:
    text: bytes  # compared as text, since 9.5 equals 9.50 but prints otherwise
    inputs: Inputs = field(compare=False)


@lru_cache(maxsize=256)
def _answer(question: _Question) -> Outcome:
    return assess(question.inputs)


def decisions_of(assessment: Assessment) -> dict[str, Decision]:
    return msgspec.convert(assessment.decisions, dict[str, Decision])
