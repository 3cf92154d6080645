"""Brings an observation's price to the series' unit and basis, keeping every step."""

from collections.abc import Mapping
from decimal import Decimal

from methodology.errors import MethodologyError
from methodology.inputs import Inputs, Reading, Row
from methodology.numbers import mean, plain, round_price, trim
from methodology.outcome import Step
from methodology.periods import Period, halves
from methodology.readings import in_series_unit, period_or_spot
from methodology.rules import Rules
from methodology.screening.entries import Entry
from methodology.units import convertible, places
from methodology.workings import shown, step

# Few enough that sums of prices are exact, so the mean of equal prices equals them.
_KEPT_PLACES = 36


def normalise(
    entry: Entry, period: Period | None, inputs: Inputs, anchors: Mapping[str, Decimal]
) -> None:
    """Price the entry, or leave it unpriced with a last step that says why.

    `period` sets its exchange rate. `anchors` are this series' T and B values of today.
    """
    row, steps = entry.row, entry.steps
    steps.append(step(f"Reported as {plain(row.price)} {row.unit or inputs.rules.unit}", row.price))
    try:
        price = entry.outright = trim(_outright(row, period, inputs, anchors, steps), _KEPT_PLACES)
    except MethodologyError as error:
        steps.append(step(str(error)))
        return
    if differential := port_differential(row.port, inputs.rules):
        price += differential
        steps.append(step(f"Add the port's differential of {plain(differential)}", price))
    if tariff := tariff_share(row, inputs.rules):
        price += tariff
        steps.append(step(f"Add {plain(tariff)}, the share of the location's tariff", price))
    if row.adjustment is not None:
        price += row.adjustment
        steps.append(step(f"Add the reporter's adjustment of {plain(row.adjustment)}", price))
    entry.normal = price


def port_differential(port: str | None, rules: Rules) -> Decimal | None:
    """None for a port that the series does not list."""
    if not port or not (rules.basis_port or rules.ports):
        return Decimal(0)
    wanted = port.casefold()
    if wanted == (rules.basis_port or "").casefold():
        return Decimal(0)
    return next((add for name, add in rules.ports.items() if name.casefold() == wanted), None)


def tariff_share(row: Row, rules: Rules) -> Decimal | None:
    if rules.tariffs is None or row.kind != "deal":
        return None
    wanted = (row.port or rules.basis_port or "").casefold()
    for name, tariff in rules.tariffs.by_port.items():
        if name.casefold() == wanted:
            return round_price(tariff * rules.tariffs.percent / 100, rules.tariffs.places)
    return None


def basis_series(row: Row) -> str:
    return (row.basis or "").partition(":")[0]


def _outright(
    row: Row,
    period: Period | None,
    inputs: Inputs,
    anchors: Mapping[str, Decimal],
    steps: list[Step],
) -> Decimal:
    is_slope = row.unit == "%"
    if row.dollar_price is not None:
        price = row.dollar_price
        steps.append(step("Take the figure reported in dollars", price))
        if is_slope:
            return price
    elif is_slope:
        return _slope(row, _basis(row, inputs, anchors), period, inputs, steps)
    else:
        price = _converted(row.price, row.unit or inputs.rules.unit, period, inputs, steps)
    if not row.basis and row.kind != "spread":
        return price
    basis = _basis(row, inputs, anchors)
    steps.append(_basis_step(row, basis, inputs))
    price += _converted(basis.value, basis.unit, _basis_period(row, inputs), inputs, steps)
    steps.append(step("The basis plus the premium", price))
    return price


def _slope(
    row: Row, basis: Reading, period: Period | None, inputs: Inputs, steps: list[Step]
) -> Decimal:
    steps.append(_basis_step(row, basis, inputs))
    if basis.unit == "$/bbl" and convertible("$/MMBtu", inputs.rules.unit):
        price = basis.value * row.price / 100
        steps.append(step(f"{plain(row.price)}% of the oil price, in $/MMBtu", price))
        return _converted(price, "$/MMBtu", period, inputs, steps)
    whole = _converted(basis.value, basis.unit, _basis_period(row, inputs), inputs, steps)
    price = whole * row.price / 100
    steps.append(step(f"{plain(row.price)}% of the basis", price))
    return price


def _converted(
    value: Decimal, unit: str, period: Period | None, inputs: Inputs, steps: list[Step]
) -> Decimal:
    price, rates = in_series_unit(value, unit, period, inputs.rules, inputs.curves)
    if unit != inputs.rules.unit:
        steps.append(step(f"Convert {shown(value)} {unit} to {inputs.rules.unit}{rates}", price))
    return price


def _basis(row: Row, inputs: Inputs, anchors: Mapping[str, Decimal]) -> Reading:
    if not row.basis:
        raise MethodologyError("It names no basis, so it has no outright price.")
    today = _basis_today(row.basis, inputs, anchors) if row.kind == "spread" else None
    if reading := today or inputs.bases.get(inputs.basis_of(row)):
        return reading
    raise MethodologyError(f"Its basis, {inputs.basis_of(row)}, has no value at the close.")


def _basis_today(basis: str, inputs: Inputs, anchors: Mapping[str, Decimal]) -> Reading | None:
    series, _, label = basis.partition(":")
    if series != inputs.series:
        return inputs.bases_today.get(basis)
    parts = (label,) if label in anchors else halves(label)
    if not all(part in anchors for part in parts):
        return None
    value = round_price(mean(anchors[part] for part in parts), places(inputs.rules.unit))
    return Reading(value, inputs.rules.unit, inputs.date)


def _basis_period(row: Row, inputs: Inputs) -> Period | None:
    return period_or_spot(inputs.basis_of(row).partition(":")[2], inputs.rules)


def _basis_step(row: Row, basis: Reading, inputs: Inputs) -> Step:
    name = inputs.basis_of(row)
    return step(f"The basis, {name}, in {basis.unit} on {basis.date}", basis.value)
