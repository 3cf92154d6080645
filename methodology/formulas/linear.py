"""Sums of prices: a margin, a discount, or a netback on a broker's freight rate."""

from collections.abc import Iterator
from decimal import Decimal

from msgspec.structs import replace

from methodology.formulas.history import PriceKey, Span
from methodology.formulas.setting import Setting
from methodology.formulas.sheet import BaseFormula, Cell, Result
from methodology.freight import FreightTables
from methodology.inputs import Reading
from methodology.periods import Period, periods_on
from methodology.rules import Frozen


class Term(Frozen, frozen=True):
    series: str
    weight: Decimal = Decimal(1)  # a feedstock's is its yield, as a negative number
    unit: str = ""  # the unit that the weight applies to, if it is not the result's
    latest: bool = False  # without a price of this date, take its latest before


class Linear(BaseFormula, frozen=True, tag="linear"):
    """It is a range if any of its terms is."""

    terms: tuple[Term, ...]
    constant: Decimal = Decimal(0)

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        return tuple(term.series for term in self.terms)

    def units(self, own: str, tables: FreightTables) -> dict[str, str]:
        return {term.series: term.unit or own for term in self.terms}

    def wants(self, period: Period, tables: FreightTables) -> list[PriceKey]:
        """An imported price of no period stands in for one of this period."""
        return [(term.series, label) for term in self.terms for label in (period.label, "")]

    def spans(self, periods: list[Period], setting: Setting) -> Iterator[Span]:
        for term in self.terms:
            if term.latest and not setting.series[term.series].reference:
                yield from (_latest(term.series, period, setting) for period in periods)

    def faults(self, tables: FreightTables) -> Iterator[str]:
        if not self.terms:
            yield "has no terms"
        if len({term.series for term in self.terms}) < len(self.terms):
            yield "names a series twice: add the two weights together"
        if not all(each.is_finite() for each in (self.constant, *(t.weight for t in self.terms))):
            yield "needs a number for its constant and for each weight"

    def calculate(self, cell: Cell) -> Result:
        readings = [_read(term, cell) for term in self.terms]
        if cell.missing:
            return cell.result(None)
        value = low = high = self.constant
        for term, reading in zip(self.terms, filter(None, readings), strict=True):
            ends = [term.weight * end for end in ends_of(reading)]
            cell.show(f"{term.series} × {term.weight}", term.weight * reading.value)
            value += term.weight * reading.value
            low, high = low + min(ends), high + max(ends)
        if self.constant:
            cell.show("The constant", self.constant)
        if any(each and each.low is not None for each in readings):
            return cell.result(value, low=low, high=high)
        return cell.result(value)


def ends_of(reading: Reading) -> tuple[Decimal, Decimal]:
    """A single value is its own low and high."""
    if reading.low is None or reading.high is None:
        return reading.value, reading.value
    return reading.low, reading.high


def _read(term: Term, cell: Cell) -> Reading | None:
    code, sheet = term.series, cell.sheet
    held = sheet.prices.get(code, {})
    period: Period | None = _matching(code, cell.period, sheet)
    reading = None
    if sheet.series[code].reference:
        period = None if "" in held and cell.period.label not in held else period
    elif term.latest and period and period.label not in held:
        reading = next(iter(cell.earlier(_latest(code, cell.period, sheet))), None)
    reading = reading or cell.reading(code, period)
    if reading and sheet.series[code].reference:  # a bid and an offer are not a range
        reading = replace(reading, low=None, high=None)
    return cell.converted(code, reading, cell.period, term.unit)


def _matching(code: str, period: Period, setting: Setting) -> Period:
    """The input's same period, else one that holds this one, else its rolling window."""
    rules = setting.series[code].periods
    own = [each for rule in rules for each in periods_on(rule, setting.date)]
    fits = (
        *(each for each in own if each.label == period.label),
        *(each for each in own if each.holds(period.middle) and each.days >= period.days),
        *(each for each in own if each.kind == "window"),
    )
    return fits[0] if fits else period


def _latest(code: str, period: Period, setting: Setting) -> Span:
    match = _matching(code, period, setting)
    return Span(code, None if match.kind == "window" else match.label, setting.date)
