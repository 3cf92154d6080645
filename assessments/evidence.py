"""Loads the observations in each market's window."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import reduce
from operator import or_

from django.db.models import Q

from assessments.confirmations import attachment_of, load_additions, weigh
from assessments.models import Ruling
from assessments.rows import row_of, standings_for
from market_data.models import Observation
from methodology.inputs import Row, Window


@dataclass(frozen=True)
class Evidence:
    observations: dict[int, Observation] = field(default_factory=dict)
    rows: tuple[Row, ...] = ()  # all but the void ones, and those attached to another


def stored_evidence(on: date, windows: Mapping[str, Window]) -> dict[str, Evidence]:
    observations = _in_windows(windows)
    load_additions(observations)
    standings = standings_for(observations)
    rulings: dict[tuple[str, int], list[Ruling]] = defaultdict(list)
    for ruling in Ruling.objects.filter(date=on).order_by("pk"):
        rulings[ruling.series, ruling.observation_id].append(ruling)
    by_series: dict[str, dict[int, Observation]] = {code: {} for code in windows}
    for observation in observations:
        by_series[observation.series][observation.pk] = observation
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


def _in_windows(windows: Mapping[str, Window]) -> list[Observation]:
    sharing: dict[Window, list[str]] = defaultdict(list)
    for code, window in windows.items():
        sharing[window].append(code)
    conditions = (
        Q(series__in=codes, time__gt=window.opens_after, time__lte=window.closes_at)
        for window, codes in sharing.items()
    )
    found = Observation.objects.filter(reduce(or_, conditions, Q(pk__in=[])))
    return sorted(found, key=lambda observation: observation.pk)
