"""Arranges markets and their evidence for the pages."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django.db.models import prefetch_related_objects
from django.http import HttpRequest

from assessments.board.figures import Figure, figures_of
from assessments.market import Market
from assessments.selectors import screenings
from market_data.models import Observation
from methodology.outcome import Screened


@dataclass(frozen=True)
class Line:
    observation: Observation
    screened: Screened
    date: date
    market_name: str = ""
    market_code: str = ""  # a row can count in a market other than its own
    unchecked: bool = False  # it sets a bound, with no cross-check recorded


def evidence_lines(markets: Iterable[Market]) -> list[Line]:
    """Newest first."""
    return _with_names(_lines(markets))


def latest_lines(market: Market, most: int, *, and_row: int | None) -> list[Line]:
    lines = _lines([market])
    earlier = (line for line in lines[most:] if line.observation.pk == and_row)
    return _with_names([*lines[:most], *earlier])


def lines_of(observations: Sequence[Observation], now: datetime) -> list[Line]:
    """For observations of any markets and dates, each as it stands in its own."""
    found = screenings(observations, now)
    lines = []
    for observation in observations:
        on, screened = found[observation.pk]
        lines.append(Line(observation, screened, on))
    return lines


def _with_names(lines: list[Line]) -> list[Line]:
    observations = [line.observation for line in lines]
    prefetch_related_objects(observations, "source", "buyer", "seller", "contact")
    return lines


def _lines(markets: Iterable[Market]) -> list[Line]:
    lines = [
        Line(
            each,
            market.screened(each),
            market.date,
            market.series.name,
            market.code,
            each.pk in market.unchecked_bounds,
        )
        for market in markets
        for each in market.observations.values()
    ]
    return sorted(lines, key=lambda line: (line.observation.time, line.observation.pk))[::-1]


def price_grids(markets: Iterable[Market]) -> list[dict[str, Any]]:
    """One table for each set of periods."""
    grids: dict[tuple[str, ...], list[tuple[Market, list[Figure], str]]] = {}
    for market in markets:
        periods = tuple(value.period for value in market.outcome.values)
        grids.setdefault(periods, []).append((market, figures_of(market), _tally(market)))
    return [{"periods": periods, "rows": rows} for periods, rows in grids.items()]


def _tally(market: Market) -> str:
    kinds = Counter(row.kind for row in market.inputs.rows if row.id in market.counted)
    return ", ".join(f"{count} {kind}{'s' * (count > 1)}" for kind, count in sorted(kinds.items()))


def seen_in(request: HttpRequest) -> dict[str, str]:
    """The markets that a form acts on, each with the state in which its page showed it."""
    pairs = (each.partition("=") for each in request.POST.getlist("seen"))
    return {code: seen for code, _, seen in pairs}
