"""What a formula reads from, and what it gives back."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from methodology.currency import convert_on_curves
from methodology.freight import FreightTables
from methodology.inputs import CurvePoints, Reading
from methodology.numbers import round_price, trim
from methodology.outcome import Step
from methodology.periods import Period
from methodology.readings import label_for
from methodology.rules import Frozen, PeriodRule
from methodology.units import currencies_between, places
from methodology.workings import step

Key = tuple[str, str]  # a series, and a period or ""


class Result(Frozen, frozen=True, kw_only=True):
    period: str
    value: Decimal | None
    used: tuple[Key, ...] = ()  # its direct inputs, found or not; a currency curve has no period
    missing: tuple[str, ...] = ()  # the root causes of an n/a, as "SERIES:PERIOD" or in words
    note: str = ""  # public: the way sailed, the best destination, or what was missing
    chosen: str = ""  # the series that it picked from several
    workings: tuple[Step, ...] = ()


class Listed(Frozen, frozen=True, kw_only=True):
    """What a formula may know of a series."""

    unit: str
    label: str
    periods: tuple[PeriodRule, ...] = ()  # an assessed series' own come first


class BaseFormula(Frozen, frozen=True, tag_field="type"):
    """A new type defines `inputs` and `calculate`, and joins `formulas.Formula`."""

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        raise NotImplementedError

    def units(self, own: str, tables: FreightTables) -> dict[str, str]:
        """The unit in which it reads each input."""
        return dict.fromkeys(self.inputs(tables), own)

    def wants(self, period: Period, tables: FreightTables) -> Iterable[Key]:
        """The periods to fetch of any input that is a reference series."""
        return ((code, period.label) for code in self.inputs(tables))

    def faults(self, tables: FreightTables) -> Iterable[str]:
        """Whatever it names that the tables lack."""
        return ()

    def calculate(self, cell: "Cell") -> Result:
        """Reads every input before giving up, so that an n/a names all that it lacked."""
        raise NotImplementedError


@dataclass
class Sheet:
    """One date's prices, to which each result is added for the formulas that follow."""

    date: date
    series: Mapping[str, Listed]
    formulas: Mapping[str, BaseFormula]
    prices: dict[str, dict[str, Reading]]
    curves: Mapping[str, CurvePoints]
    exchange_rates: Mapping[str, str]
    freight: FreightTables
    causes: dict[Key, tuple[str, ...]] = field(default_factory=dict)
    shared: dict[object, Any] = field(default_factory=dict)  # work that two formulas both need


@dataclass
class Cell:
    """One period of one series being worked out. It notes all that is read."""

    sheet: Sheet
    period: Period
    unit: str
    used: list[Key] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)

    def read(self, code: str, period: Period | None, unit: str | None = None) -> Decimal | None:
        """A price in this cell's unit, unless another is given. Conversion does not round."""
        unit = unit or self.unit
        readings = self.sheet.prices.get(code, {})
        label = (label_for(period, readings) or period.label) if period else ""
        name = f"{code}:{label}" if label else code
        self.used.append((code, label))
        convertible = self._has_rates(self.sheet.series[code].unit, unit)
        reading = readings.get(label)
        if reading is None:
            self.missing.extend(self.sheet.causes.get((code, label), (name,)))
            self.steps.append(Step(name))
            return None
        dated = name if reading.date == self.sheet.date else f"{name}, of {reading.date}"
        self.steps.append(Step(dated, reading.value))
        if reading.unit == unit:
            return reading.value
        if not convertible:
            return None
        value, rates = convert_on_curves(reading, unit, period, self.sheet.curves)
        self.show(f"From {reading.unit} to {unit}{rates}", value)
        return value

    def _has_rates(self, one: str, other: str) -> bool:
        lacking = []
        for currency in currencies_between(one, other):
            code = self.sheet.exchange_rates.get(currency, currency)
            self.used.append((code, ""))
            if currency not in self.sheet.curves:
                lacking.append(code)
        self.missing.extend(lacking)
        return not lacking

    def show(self, text: str, value: Decimal | None = None) -> None:
        self.steps.append(step(text, value))

    def rounded(self, value: Decimal) -> Decimal:
        return round_price(trim(value), places(self.unit))

    def result(self, value: Decimal | None, *, note: str = "", chosen: str = "") -> Result:
        missing = tuple(dict.fromkeys(self.missing))
        return Result(
            period=self.period.label,
            value=None if value is None else self.rounded(value),
            used=tuple(dict.fromkeys(self.used)),
            missing=missing,
            note=_lacking(missing) if missing else note,
            chosen=chosen,
            workings=tuple(self.steps),
        )


def _lacking(missing: tuple[str, ...], most: int = 4) -> str:
    more = f" and {len(missing) - most} more" if len(missing) > most else ""
    return f"Missing {', '.join(missing[:most])}{more}"
