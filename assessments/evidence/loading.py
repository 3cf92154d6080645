"""Loads the observations in each market's window."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property, reduce
from operator import or_

from django.db.models import Q, QuerySet

from assessments.evidence.additions import attachment_of, flags_on, load_additions
from assessments.evidence.confirmations import weigh
from assessments.evidence.rows import row_of, standings_for
from assessments.memory import Memory
from assessments.models import Ruling
from catalogue.book import Catalogue
from market_data.models import Kind, Observation
from methodology.inputs import Row, Window
from sources.standing import Standings

Listed = tuple[int, str, str, str, datetime | None]  # id, series, kind, basis and when voided
Counting = tuple[str, int]  # a market, and the id of an observation in its window
Spread = tuple[int, str, str]  # an observation's id, the market that it counts in, and its basis


@dataclass(frozen=True)
class Evidence:
    observations: dict[int, Observation] = field(default_factory=dict)
    rows: tuple[Row, ...] = ()  # all but the void ones, and those attached to another


class StoredEvidence(Mapping[str, Evidence]):
    """By market. It loads a report's markets together, when one of them is first asked for."""

    def __init__(
        self, catalogue: Catalogue, on: date, windows: Mapping[str, Window], memory: Memory
    ) -> None:
        self._catalogue, self._on, self._windows, self._memory = catalogue, on, windows, memory
        self._loaded: dict[str, Evidence] = {}

    def __getitem__(self, code: str) -> Evidence:
        if code not in self._loaded:
            reports = self._catalogue.reports_with(code)
            beside = {each for report in reports for each in report.series} & self._windows.keys()
            windows = {each: self._windows[each] for each in {code, *beside} - self._loaded.keys()}
            self._loaded |= _load(self._catalogue, self._on, windows, self._listed, self._memory)
        return self._loaded[code]

    def __iter__(self) -> Iterator[str]:
        return iter(self._windows)

    def __len__(self) -> int:
        return len(self._windows)

    def spreads(self) -> list[Spread]:
        """Those of every market, without loading the rest of its evidence."""
        return [
            (pk, code, basis)
            for pk, own, kind, basis, voided_at in self._listed
            if kind == Kind.SPREAD and basis and not voided_at
            for code in self._catalogue.counted_in(own)
            if code in self._windows
        ]

    @cached_property
    def _listed(self) -> list[Listed]:
        """Which observations there are is always read. Only what each says is remembered."""
        found = _in_windows(self._windows, _reads(self._catalogue, self._windows))
        return sorted(found.values_list("pk", "series", "kind", "basis", "voided_at"))


def spreads_in(evidence: Mapping[str, Evidence]) -> list[Spread]:
    if isinstance(evidence, StoredEvidence):
        return evidence.spreads()
    rows = ((code, row) for code, each in evidence.items() for row in each.rows)
    return [(row.id, code, row.basis) for code, row in rows if row.kind == "spread" and row.basis]


def _reads(catalogue: Catalogue, codes: Iterable[str]) -> dict[str, tuple[str, ...]]:
    """An observation is evidence in its own series, and in any that also counts that series."""
    return {code: (code, *catalogue.assessed[code].rules.also_counts) for code in codes}


def _load(
    catalogue: Catalogue,
    on: date,
    windows: Mapping[str, Window],
    listed: list[Listed],
    memory: Memory,
) -> dict[str, Evidence]:
    reads = _reads(catalogue, windows)
    read = {each for codes in reads.values() for each in codes}
    ids = [pk for pk, code, *_ in listed if code in read]
    observations = memory.each("observation", ids, _observations)
    readers = {own: [code for code in windows if own in reads[code]] for own in read}
    by_series: dict[str, dict[int, Observation]] = {code: {} for code in windows}
    for pk, each in observations.items():
        for code in readers.get(each.series, ()):
            if _start(windows[code]) < each.time <= windows[code].closes_at:
                by_series[code][pk] = each

    def read_rows(keys: list[Counting]) -> dict[Counting, Row | None]:
        standings = standings_for(observations[pk] for _, pk in keys)
        rulings = _rulings(on, windows)
        return {
            (code, pk): _row(observations[pk], standings, rulings[code, pk], windows[code])
            for code, pk in keys
        }

    counting = [(code, pk) for code, found in by_series.items() for pk in found]
    rows = memory.each(("row", on), counting, read_rows)
    return {
        code: Evidence(found, tuple(row for pk in found if (row := rows[code, pk])))
        for code, found in by_series.items()
    }


def _observations(ids: list[int]) -> dict[int, Observation]:
    found = list(Observation.objects.filter(pk__in=ids))
    load_additions(found)
    return {each.pk: each for each in found}


def _rulings(on: date, windows: Mapping[str, Window]) -> dict[Counting, list[Ruling]]:
    rulings: dict[Counting, list[Ruling]] = defaultdict(list)
    # Where an earlier day's rows still count, so do the rulings on them.
    carried = [code for code, window in windows.items() if window.looks_back_to]
    ruled = Ruling.objects.filter(Q(date=on) | Q(date__lt=on, series__in=carried))
    for ruling in sorted(ruled, key=lambda ruling: ruling.pk):
        rulings[ruling.series, ruling.observation_id].append(ruling)
    return rulings


def _row(
    observation: Observation, standings: Standings, rulings: list[Ruling], window: Window
) -> Row | None:
    if observation.voided_at or attachment_of(observation):
        return None
    weighed = weigh(observation, standings.at, window.cut_off)
    return row_of(observation, standings.at, rulings, weighed, flags_on(observation))


def _in_windows(
    windows: Mapping[str, Window], reads: Mapping[str, tuple[str, ...]]
) -> QuerySet[Observation]:
    sharing: dict[Window, list[str]] = defaultdict(list)
    for code, window in windows.items():
        sharing[window].extend(reads[code])
    conditions = (
        Q(series__in=codes, time__gt=_start(window), time__lte=window.closes_at)
        for window, codes in sharing.items()
    )
    return Observation.objects.filter(reduce(or_, conditions, Q(pk__in=[])))


def _start(window: Window) -> datetime:
    return window.looks_back_to or window.opens_after
