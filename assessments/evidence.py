"""Loads the observations in each market's window."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import reduce
from operator import or_

from django.db.models import Q

from assessments.confirmations import attachment_of, load_additions, weigh
from assessments.models import Ruling
from assessments.rows import row_of, standings_for
from catalogue.selectors import catalogue_on
from market_data.models import Observation
from methodology.inputs import Row, Window


@dataclass(frozen=True)
class Evidence:
    observations: dict[int, Observation] = field(default_factory=dict)
    rows: tuple[Row, ...] = ()  # all but the void ones, and those attached to another


def stored_evidence(on: date, windows: Mapping[str, Window]) -> dict[str, Evidence]:
    """An observation is evidence in its own series, and in any that also counts that series."""
    assessed = catalogue_on(on).assessed
    reads = {code: (code, *assessed[code].rules.also_counts) for code in windows}
    observations = _in_windows(windows, reads)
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
                    list(each.raised_flags.all()),
                )
                for pk, each in found.items()
                if each.voided_at is None and attachment_of(each) is None
            ),
        )
        for code, found in by_series.items()
    }


def _in_windows(
    windows: Mapping[str, Window], reads: Mapping[str, tuple[str, ...]]
) -> list[Observation]:
    sharing: dict[Window, list[str]] = defaultdict(list)
    for code, window in windows.items():
        sharing[window].extend(reads[code])
    conditions = (
        Q(series__in=codes, time__gt=_start(window), time__lte=window.closes_at)
        for window, codes in sharing.items()
    )
    found = Observation.objects.filter(reduce(or_, conditions, Q(pk__in=[])))
    return sorted(found, key=lambda observation: observation.pk)


def _start(window: Window) -> datetime:
    return window.looks_back_to or window.opens_after
