"""What a formula reads from, and what it gives back."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from msgspec.structs import replace

from methodology.currency import convert_on_curves
from methodology.formulas.history import History, PriceKey, Span, dated_key, key_name, within
from methodology.formulas.setting import Listed, Setting, periods_by
from methodology.freight import FreightTables
from methodology.inputs import CurvePoints, Reading
from methodology.numbers import round_price, trim
from methodology.outcome import Step
from methodology.periods import Period
from methodology.readings import label_for
from methodology.rules import Frozen, PeriodRule
from methodology.units import currencies_between, places
from methodology.workings import step


class Result(Frozen, frozen=True, kw_only=True):
    period: str
    value: Decimal | None
    low: Decimal | None = None
    high: Decimal | None = None
    used: tuple[
        PriceKey, ...
    ] = ()  # its direct inputs, found or not; a currency curve has no period
    missing: tuple[str, ...] = ()  # the root causes of an n/a, as "SERIES:PERIOD" or in words
    carried: tuple[str, ...] = ()  # earlier prices that stood in for missing ones
    note: str = ""  # public: the way sailed, the best destination, or what was missing
    chosen: str = ""  # the series that it picked from several
    workings: tuple[Step, ...] = ()


class BaseFormula(Frozen, frozen=True, tag_field="type"):
    """A new type defines `inputs` and `calculate`, and joins `formulas.Formula`."""

    def inputs(self, tables: FreightTables) -> tuple[str, ...]:
        raise NotImplementedError

    def calculate(self, cell: "Cell") -> Result:
        """Reads every input before giving up, so that an n/a names all that it lacked."""
        raise NotImplementedError

    def periods(self, rules: tuple[PeriodRule, ...], setting: Setting) -> list[Period]:
        """None at all on a day when it is not published."""
        return list(periods_by(rules, setting.date))

    def units(self, own: str, tables: FreightTables) -> dict[str, str]:
        """The unit in which it reads each input. One left out is read as it stands."""
        return dict.fromkeys(self.inputs(tables), own)

    def wants(self, period: Period, tables: FreightTables) -> Iterable[PriceKey]:
        """The periods to fetch of any input that is a reference series."""
        return ((code, period.label) for code in self.inputs(tables))

    def spans(self, periods: list[Period], setting: Setting) -> Iterable[Span]:
        """The earlier prices to fetch."""
        return ()

    def currencies(self, own: str, setting: Setting) -> set[str]:
        units = self.units(own, setting.freight).items()
        pairs = ((setting.series[code].unit, unit) for code, unit in units)
        return {name for pair in pairs for name in currencies_between(*pair)}

    def rates_day(self, setting: Setting) -> date | None:
        """The date of its currency curves, if that is not the issue's."""
        return None

    def calendars(self) -> Iterable[str]:
        return ()

    def reports(self) -> Iterable[str]:
        """Those whose previous issue's date it needs."""
        return ()

    def routes(self) -> Iterable[str]:
        """The pairs of ports whose distances it needs."""
        return ()

    def faults(self, tables: FreightTables) -> Iterable[str]:
        """Whatever is wrong in itself, or that it names and the tables lack."""
        return ()

    def conflicts(
        self, own: Listed, series: Mapping[str, Listed], formulas: Mapping[str, "BaseFormula"]
    ) -> Iterable[str]:
        """Whatever makes its own series, or an input, unfit for it. Every input exists."""
        return ()


@dataclass(kw_only=True)
class Sheet(Setting):
    """One date's prices, to which each result is added for the formulas that follow."""

    version: int  # of the calculating code, when the prices were first worked out
    prices: dict[str, dict[str, Reading]]
    history: History
    curves: Mapping[str, CurvePoints]
    earlier_curves: Mapping[date, Mapping[str, CurvePoints]]
    exchange_rates: Mapping[str, str]
    results: dict[PriceKey, Result] = field(default_factory=dict)
    shared: dict[object, Any] = field(default_factory=dict)  # work that two formulas both need


def carried_span(code: str, period: Period, on: date) -> Span:
    return Span(code, None if period.kind == "window" else period.label, on - timedelta(1))


@dataclass
class Cell:
    """One period of one series being worked out. It notes all that is read."""

    sheet: Sheet
    period: Period
    unit: str
    carries: bool = False
    rates_day: date | None = None
    used: list[PriceKey] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    carried: list[str] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)

    def read(self, code: str, period: Period | None, unit: str | None = None) -> Decimal | None:
        """A price in this cell's unit, unless another is given. Conversion does not round."""
        reading = self.converted(code, self.reading(code, period), period, unit)
        return reading.value if reading else None

    def reading(self, code: str, period: Period | None) -> Reading | None:
        """The price of the sheet's date, as it stands."""
        sheet = self.sheet
        readings = sheet.prices.get(code, {})
        spot = period is None or sheet.series[code].spot
        label = "" if spot or not period else label_for(period, readings) or period.label
        key, reading = (code, label), readings.get(label)
        name = f"{code}:{label}" if label else code
        source = sheet.results.get(key)
        self.used.append(key)
        if reading:
            dated = name if reading.date == sheet.date else f"{name}, of {reading.date}"
            self.steps.append(Step(dated, reading.value))
            self.carried.extend(source.carried if source else ())
            return reading
        earlier = self.carries and period and self.earlier(carried_span(code, period, sheet.date))
        if earlier:
            self.carried.append(f"{code} of {earlier[0].date}")
            return earlier[0]
        self.missing.extend(source.missing if source else (name,))
        self.steps.append(Step(name))
        return None

    def earlier(self, span: Span) -> list[Reading]:
        """What the formula's `spans` asked for. Finding nothing is no fault here."""
        found = within(span, self.sheet.history.get(span.code, {}))
        for period, reading in found:
            self.used.append(key := dated_key(span.code, period, reading.date))
            self.steps.append(Step(key_name(key), reading.value))
        return [reading for _, reading in found]

    def require(self, span: Span) -> list[Reading]:
        """The same, but finding nothing makes the result n/a."""
        found = self.earlier(span)
        if not found:
            self.used.append(dated_key(span.code, span.period or "", span.end))
            name = key_name((span.code, span.period or ""))
            self.missing.append(f"{name} from {span.start} to {span.end}" if span.start else name)
            self.steps.append(Step(self.missing[-1]))
        return found

    def converted(
        self, code: str, reading: Reading | None, period: Period | None, unit: str | None = None
    ) -> Reading | None:
        """With its low and high. A missing exchange rate is named even if the price is missing."""
        unit = unit or self.unit
        source = reading.unit if reading else self.sheet.series[code].unit
        if source == unit:
            return reading
        curves = self.curves_between(source, unit)
        if reading is None or curves is None:
            return None
        value, rates = convert_on_curves(reading, unit, period, curves)
        self.show(f"From {source} to {unit}{rates}", value)
        low, high = (
            end and convert_on_curves(replace(reading, value=end), unit, period, curves)[0]
            for end in (reading.low, reading.high)
        )
        return Reading(value, unit, reading.date, low, high)

    def curves_between(self, one: str, other: str) -> Mapping[str, CurvePoints] | None:
        sheet, lacking = self.sheet, []
        curves = sheet.earlier_curves.get(self.rates_day, {}) if self.rates_day else sheet.curves
        for currency in currencies_between(one, other):
            code = sheet.exchange_rates.get(currency, currency)
            self.used.append(dated_key(code, "", self.rates_day) if self.rates_day else (code, ""))
            if currency not in curves:
                lacking.append(code)
        self.missing[:0] = lacking
        return None if lacking else curves

    def blank(self) -> "Cell":
        """A cell for work that several results share, which each then `absorbs`."""
        return Cell(self.sheet, self.period, self.unit, self.carries, self.rates_day)

    def absorb(self, other: "Cell") -> None:
        self.used += other.used
        self.missing += other.missing
        self.carried += other.carried
        self.steps += other.steps

    def show(self, text: str, value: Decimal | None = None) -> None:
        self.steps.append(step(text, value))

    def rounded(self, value: Decimal) -> Decimal:
        return round_price(trim(value), places(self.unit))

    def result(
        self,
        value: Decimal | None,
        *,
        low: Decimal | None = None,
        high: Decimal | None = None,
        note: str = "",
        chosen: str = "",
    ) -> Result:
        missing = tuple(dict.fromkeys(self.missing))
        carried = tuple(dict.fromkeys(self.carried))
        if carried:
            note = f"{note}. Uses the latest published {', '.join(carried)}".removeprefix(". ")
        return Result(
            period=self.period.label,
            value=None if value is None else self.rounded(value),
            low=None if low is None else self.rounded(low),
            high=None if high is None else self.rounded(high),
            used=tuple(dict.fromkeys(self.used)),
            missing=missing,
            carried=carried,
            note=_lacking(missing) if missing else note,
            chosen=chosen,
            workings=tuple(self.steps),
        )


def _lacking(missing: tuple[str, ...], most: int = 4) -> str:
    more = f" and {len(missing) - most} more" if len(missing) > most else ""
    return f"Missing {', '.join(missing[:most])}{more}"
