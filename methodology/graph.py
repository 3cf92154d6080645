"""Every calculated series of a date, from one frozen value. Replay and corrections read it too."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date
from graphlib import TopologicalSorter
from operator import attrgetter
from typing import Any

from msgspec.structs import replace

from methodology.calendars import Calendar
from methodology.formulas import Formula
from methodology.formulas.history import History, PriceKey, dated_key, split_key
from methodology.formulas.setting import Listed
from methodology.formulas.sheet import Cell, Result, Sheet
from methodology.freight import FreightTables
from methodology.inputs import CurvePoints, Reading
from methodology.numbers import precisely
from methodology.rules import Frozen

Results = dict[str, list[Result]]

# Raise this with any change to a formula that could alter a result, and keep the old arithmetic
# under `cell.sheet.version` and in `versions.CALCULATING`, so that earlier editions still replay.
VERSION = 1

Date = date  # inside a class, a field called `date` hides the type


class Snapshot(Frozen, frozen=True, kw_only=True):
    """All that a calculation reads. An edition stores exactly this."""

    date: Date
    version: int = 1
    series: dict[str, Listed]
    formulas: dict[str, Formula]
    # By series, then period, with no entry for a missing value. A calculated series' price
    # here is passed on to the formulas that read it only where its own gives n/a.
    prices: dict[str, dict[str, Reading]] = {}
    curves: dict[str, CurvePoints] = {}  # by currency
    exchange_rates: dict[str, str] = {}  # the series that prices each currency
    freight: FreightTables = FreightTables()
    history: History = {}
    earlier_curves: dict[Date, dict[str, CurvePoints]] = {}  # by the date asked for
    calendars: dict[str, Calendar] = {}  # the years near the date
    previous_issues: dict[str, Date] = {}  # by report
    unpublished: tuple[str, ...] = ()  # calculated series that are not due on this date
    shown: dict[str, dict[str, Reading]] = {}  # other reports' prices, which no formula reads

    def reading(self, key: PriceKey) -> Reading | None:
        """The stored price behind one of a result's `used`."""
        code, period, day = split_key(key)
        if day is None:
            return self.prices.get(code, {}).get(period)
        earlier = self.history.get(code, {}).get(period, ())
        return next((each for each in earlier if each.date == day), None)

    def keys_of(self, code: str, period: str, day: Date) -> list[PriceKey]:
        """Each name under which a result may have used that price."""
        held = self.reading((code, period))
        plain = [(code, period)] if day == (held.date if held else self.date) else []
        return [*plain, dated_key(code, period, day)]

    def with_price(self, code: str, period: str, day: Date, new: Reading | None) -> "Snapshot":
        """With `new` as that day's price, or with none. It may have been n/a before."""
        prices: dict[str, Reading | None] = dict(self.prices.get(code, {}))
        shown: dict[str, Reading | None] = dict(self.shown.get(code, {}))
        history = dict(self.history.get(code, {}))
        held, beside = prices.get(period), next(iter(shown.values()), None)
        if code in self.series and day == (held.date if held else self.date):
            prices[period] = new
        if code in self.shown and (beside is None or beside.date == day):
            shown[period] = new
        if code in self.series and day < self.date:
            others = [each for each in history.get(period, ()) if each.date != day]
            history[period] = tuple(sorted(filter(None, [*others, new]), key=attrgetter("date")))
        return replace(
            self,
            prices=_with(self.prices, code, prices),
            shown=_with(self.shown, code, shown),
            history=_with(self.history, code, history),
        )

    def sheet(self) -> Sheet:
        return Sheet(
            date=self.date,
            version=self.version,
            series=self.series,
            formulas=self.formulas,
            prices={code: dict(readings) for code, readings in self.prices.items()},
            history=self.history,
            curves=self.curves,
            earlier_curves=self.earlier_curves,
            exchange_rates=self.exchange_rates,
            freight=self.freight,
            calendars=self.calendars,
            previous_issues=self.previous_issues,
        )


def _with(held: dict[str, Any], code: str, periods: dict[str, Any]) -> dict[str, Any]:
    kept = {period: each for period, each in periods.items() if each}
    return held | {code: kept} if kept or code in held else held


def calculate(snapshot: Snapshot) -> Results:
    """Each series comes after its inputs. One that is not published on the date has no results."""
    sheet, idle = snapshot.sheet(), set(snapshot.unpublished)
    graph = {code: each.inputs(sheet.freight) for code, each in sorted(sheet.formulas.items())}
    order = (code for code in TopologicalSorter(graph).static_order() if code in graph)
    with precisely():
        return {code: [] if code in idle else _work_out(code, sheet) for code in order}


def _work_out(code: str, sheet: Sheet) -> list[Result]:
    series, formula = sheet.series[code], sheet.formulas[code]
    rates_day = formula.rates_day(sheet)
    results = [
        formula.calculate(Cell(sheet, period, series.unit, series.carries, rates_day))
        for period in formula.periods(series.periods, sheet)
    ]
    prices = sheet.prices.setdefault(code, {})
    for each in results:
        sheet.results[code, each.period] = each
        if each.value is not None:
            prices[each.period] = Reading(each.value, series.unit, sheet.date, each.low, each.high)
    return results


class Dependants:
    """Which results rest on a price, however indirectly. See `Snapshot.keys_of`."""

    def __init__(self, results: Mapping[str, Iterable[Result]]) -> None:
        self.readers: dict[PriceKey, list[PriceKey]] = defaultdict(list)
        for code, periods in results.items():
            for result in periods:
                for key in result.used:
                    self.readers[key].append((code, result.period))

    def of(self, key: PriceKey) -> set[PriceKey]:
        found: set[PriceKey] = set()
        waiting = [key]
        while waiting:
            new = set(self.readers.get(waiting.pop(), ())) - found
            found |= new
            waiting.extend(new)
        return found
