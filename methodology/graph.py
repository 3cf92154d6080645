"""Every calculated series of a date, from one frozen value. Replay and corrections read it too."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date
from graphlib import TopologicalSorter

from methodology.formulas import Formula
from methodology.freight import FreightTables
from methodology.inputs import CurvePoints, Reading
from methodology.numbers import precisely
from methodology.periods import periods_on
from methodology.rules import Frozen
from methodology.sheet import Cell, Key, Listed, Result, Sheet

Results = dict[str, list[Result]]


class Snapshot(Frozen, frozen=True, kw_only=True):
    """All that a calculation reads. An edition stores exactly this."""

    date: date
    series: dict[str, Listed]
    formulas: dict[str, Formula]
    # By series, then period, with no entry for a missing value. A calculated series' price
    # here is passed on to the formulas that read it only where its own gives n/a.
    prices: dict[str, dict[str, Reading]] = {}
    curves: dict[str, CurvePoints] = {}  # by currency
    exchange_rates: dict[str, str] = {}  # the series that prices each currency
    freight: FreightTables = FreightTables()


def calculate(snapshot: Snapshot) -> Results:
    """Each series comes after its inputs."""
    sheet = Sheet(
        date=snapshot.date,
        series=snapshot.series,
        formulas=snapshot.formulas,
        prices={code: dict(readings) for code, readings in snapshot.prices.items()},
        curves=snapshot.curves,
        exchange_rates=snapshot.exchange_rates,
        freight=snapshot.freight,
    )
    graph = {code: each.inputs(sheet.freight) for code, each in sorted(sheet.formulas.items())}
    order = TopologicalSorter(graph).static_order()
    with precisely():
        return {code: _work_out(code, sheet) for code in order if code in graph}


def _work_out(code: str, sheet: Sheet) -> list[Result]:
    series = sheet.series[code]
    results = [
        sheet.formulas[code].calculate(Cell(sheet, period, series.unit))
        for rule in series.periods
        for period in periods_on(rule, sheet.date)
    ]
    prices = sheet.prices.setdefault(code, {})
    for result in results:
        if result.value is None:
            sheet.causes[code, result.period] = result.missing
        else:
            prices[result.period] = Reading(result.value, series.unit, sheet.date)
    return results


class Dependants:
    """Which results rest on a price, however indirectly."""

    def __init__(self, results: Mapping[str, Iterable[Result]]) -> None:
        self.readers: dict[Key, list[Key]] = defaultdict(list)
        for code, periods in results.items():
            for result in periods:
                for key in result.used:
                    self.readers[key].append((code, result.period))

    def of(self, key: Key) -> set[Key]:
        found: set[Key] = set()
        waiting = [key]
        while waiting:
            new = set(self.readers.get(waiting.pop(), ())) - found
            found |= new
            waiting.extend(new)
        return found
