"""Calculated series: formulas over other prices, which are used as they were published."""

from collections.abc import Mapping
from decimal import Decimal

from methodology.numbers import mean, round_price
from methodology.outcome import Step
from methodology.rules import Frozen

Prices = Mapping[str, Mapping[str, Decimal | None]]  # by series, then by period


class Result(Frozen, frozen=True, kw_only=True):
    period: str
    value: Decimal | None
    missing: tuple[str, ...] = ()  # the inputs that it lacked, as "SERIES:PERIOD"
    workings: tuple[Step, ...] = ()


class Mean(Frozen, frozen=True, tag="mean", tag_field="type"):
    """An unweighted index. It never averages fewer than all of its components."""

    of: tuple[str, ...]

    def inputs(self) -> tuple[str, ...]:
        return self.of

    def calculate(self, period: str, prices: Prices, places: int) -> Result:
        found = {code: prices.get(code, {}).get(period) for code in self.of}
        workings = tuple(Step(code, value) for code, value in found.items())
        values = [value for value in found.values() if value is not None]
        if len(values) < len(found):
            missing = tuple(f"{code}:{period}" for code, value in found.items() if value is None)
            return Result(period=period, value=None, missing=missing, workings=workings)
        return Result(period=period, value=round_price(mean(values), places), workings=workings)


Formula = Mean
