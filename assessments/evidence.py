"""Loads the observations in each market's window."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import reduce
from operator import or_

from django.db.models import Q, QuerySet

from assessments.confirmations import attachment_of, flags_on, load_additions, weigh
from assessments.models import Ruling
from assessments.rows import row_of, standings_for
from catalogue.book import Catalogue
from market_data.models import Kind, Observation
from methodology.inputs import Row, Window

Spread = tuple[int, str, str]  # an observation's id, the market that it counts in, and its basis


@dataclass(frozen=True)
class Evidence:
    observations: dict[int, Observation] = field(default_factory=dict)
    rows: tuple[Row, ...] = ()  # all but the void ones, and those attached to another


class StoredEvidence(Mapping[str, Evidence]):
    """By market. It loads a report's markets together, when one of them is first asked for."""

    def __init__(self, catalogue: Catalogue, on: date, windows: Mapping[str, Window]) -> None:
        self._catalogue, self._on, self._windows = catalogue, on, windows
        self._loaded: dict[str, Evidence] = {}

    def __getitem__(self, code: str) -> Evidence:
        if code not in self._loaded:
            reports = self._catalogue.reports_with(code)
            beside = {each for report in reports for each in report.series} & self._windows.keys()
            windows = {each: self._windows[each] for each in {code, *beside} - self._loaded.keys()}
            self._loaded |= _load(self._catalogue, self._on, windows)
        return self._loaded[code]

    def __iter__(self) -> Iterator[str]:
        return iter(self._windows)

    def __len__(self) -> int:
        return len(self._windows)

    def spreads(self) -> list[Spread]:
        """Those of every market, without loading the rest of its evidence."""
        reads = _reads(self._catalogue, self._windows)
        found = _in_windows(self._windows, reads).filter(kind=Kind.SPREAD, voided_at=None)
        return [
            (pk, code, basis)
            for pk, own, basis in found.exclude(basis="").values_list("pk", "series", "basis")
            for code in self._catalogue.counted_in(own)
            if code in self._windows
        ]


def spreads_in(evidence: Mapping[str, Evidence]) -> list[Spread]:
    if isinstance(evidence, StoredEvidence):
        return evidence.spreads()
    rows = ((code, row) for code, each in evidence.items() for row in each.rows)
    return [(row.id, code, row.basis) for code, row in rows if row.kind == "spread" and row.basis]


def _reads(catalogue: Catalogue, codes: Iterable[str]) -> dict[str, tuple[str, ...]]:
    """An observation is evidence in its own series, and in any that also counts that series."""
    return {code: (code, *catalogue.assessed[code].rules.also_counts) for code in codes}


def _load(catalogue: Catalogue, on: date, windows: Mapping[str, Window]) -> dict[str, Evidence]:
    reads = _reads(catalogue, windows)
    observations = sorted(_in_windows(windows, reads), key=lambda observation: observation.pk)
    load_additions(observations)
    standings = standings_for(observations)
    rulings: dict[tuple[str, int], list[Ruling]] = defaultdict(list)
    # Where an earlier day's rows still count, so do the rulings on them.
    carried = [code for code, window in windows.items() if window.looks_back_to]
    ruled = Ruling.objects.filter(Q(date=on) | Q(date__lt=on, series__in=carried))
    for ruling in ruled.order_by("pk"):
        rulings[ruling.series, ruling.observation_id].append(ruling)
    by_series = {
        code: {
            each.pk: each
            for each in observations
            if each.series in reads[code] and _start(window) < each.time <= window.closes_at
        }
        for code, window in windows.items()
    }
    return {
        code: Evidence(
            observations=found,
            rows=tuple(
                row_of(
                    each,
                    standings.at,
                    rulings[code, pk],
                    weigh(each, standings.at, windows[code].cut_off),
                    flags_on(each),
                )
                for pk, each in found.items()
                if each.voided_at is None and attachment_of(each) is None
            ),
        )
        for code, found in by_series.items()
    }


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
