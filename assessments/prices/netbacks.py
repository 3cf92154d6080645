"""The netback beside an assessed loading price, from the day's delivered prices and rates."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property

from msgspec.json import encode
from msgspec.structs import replace

from assessments.memory import Memory
from assessments.prices.calculation import Readings, gather
from catalogue.book import Catalogue
from catalogue.calculated import listed
from catalogue.definitions import Assessed
from methodology.formulas.sheet import Result
from methodology.graph import Snapshot, calculate


@dataclass(frozen=True)
class Destination:
    name: str
    netback: Decimal | None
    note: str  # the way sailed, or what is missing


@dataclass(frozen=True)
class NetbackGuide:
    best: Result
    destination: str  # "" while any netback is missing
    rests_on: tuple[str, ...]  # the series that the best destination's netback reads
    destinations: tuple[Destination, ...]  # the highest first
    moves_until: str  # the last region that it reads to close, while that is still open


class Netbacks:
    def __init__(
        self,
        catalogue: Catalogue,
        on: date,
        markets: Collection[Assessed],
        memory: Memory | None = None,
    ) -> None:
        self._memory = memory or Memory()
        self._catalogue = catalogue
        self._on = on
        self._routes = {each.code: each.netback.of for each in markets if each.netback}

    def inputs(self, code: str) -> list[str]:
        """Every series that this market's netbacks read."""
        routes = (self._catalogue.series[route] for route in self._routes.get(code, ()))
        return sorted({name for route in routes for name in self._catalogue.inputs_of(route)})

    def guide(self, series: Assessed, today: Readings, moves_until: str) -> NetbackGuide | None:
        """`today` holds the markets being assessed. Any other is read from the price store."""
        if series.netback is None:
            return None
        key = ("netback", self._on, series.code, encode(today), moves_until)
        return self._memory.of(key, lambda: self._guide(series, today, moves_until))

    def _guide(self, series: Assessed, today: Readings, moves_until: str) -> NetbackGuide:
        assert series.netback
        stored, routes = self._stored, series.netback.of
        results = calculate(
            replace(
                stored,
                series=stored.series | {series.code: listed(series)},
                formulas={code: stored.formulas[code] for code in routes}
                | {series.code: series.netback},
                prices=stored.prices | {code: dict(values) for code, values in today.items()},
            )
        )
        best = results[series.code][0]
        destinations = [
            Destination(stored.series[code].label, results[code][0].value, results[code][0].note)
            for code in routes
        ]
        destinations.sort(key=lambda each: (each.netback is None, -(each.netback or 0)))
        used = results[best.chosen][0].used if best.chosen else ()
        return NetbackGuide(
            best=best,
            destination=stored.series[best.chosen].label if best.chosen else "",
            rests_on=tuple(sorted({code for code, _ in used})),
            destinations=tuple(destinations),
            moves_until=moves_until,
        )

    @cached_property
    def _stored(self) -> Snapshot:
        routes = {route for each in self._routes.values() for route in each}
        key = ("routes", self._on, frozenset(routes))
        return self._memory.of(key, lambda: gather(self._catalogue, routes, self._on))
