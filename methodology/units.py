"""Conversions between units of price and of volume. A price unit is MONEY/QUANTITY."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from methodology.errors import MethodologyError
from methodology.numbers import precisely
from methodology.rules import Fuel
from methodology.unit_names import price_unit, volume_unit

__all__ = [
    "convert_price",
    "convert_volume",
    "convertible",
    "currencies_between",
    "currency",
    "places",
    "price_unit",
    "volume_convertible",
    "volume_unit",
]

_NO_FUEL = Fuel()
_CURRENCIES = {
    "$": "USD",
    "USc": "USD",
    "€": "EUR",
    "£": "GBP",
    "p": "GBP",
    "A$": "AUD",
    "CNY": "CNY",
    "JPY": "JPY",
    "INR": "INR",
}
_HUNDREDTHS = {"USc", "p"}
_MMBTU_PER_MWH = 100 / Fraction("29.3071")
_BARREL = Fraction("0.158987")

# Each quantity as so much of its dimension's base unit.
_QUANTITIES = {
    "MMBtu": ("MMBtu", Fraction(1)),
    "TBtu": ("MMBtu", Fraction(1_000_000)),
    "th": ("MMBtu", Fraction(1, 10)),
    "MWh": ("MMBtu", _MMBTU_PER_MWH),
    "kWh": ("MMBtu", _MMBTU_PER_MWH / 1000),
    "GJ": ("MMBtu", 1 / Fraction("1.055056")),
    "TJ": ("MMBtu", 1000 / Fraction("1.055056")),
    "m3": ("m3", Fraction(1)),
    "bbl": ("m3", _BARREL),
    "gal": ("m3", _BARREL / 42),
    "l": ("m3", Fraction(1, 1000)),
    "t": ("t", Fraction(1)),
    "kg": ("t", Fraction(1, 1000)),
    "lb": ("t", Fraction("0.00045359237")),
}
_PLACES = {"t": 2, "bbl": 2, "m3": 2, "day": 0} | dict.fromkeys(_CURRENCIES.values(), 6)
# These are usually priced in cents or pence, so a price in whole money takes two places more.
_PLACES_IN_HUNDREDTHS = {"th": 3, "kWh": 3, "gal": 2, "l": 2, "lb": 2}


@lru_cache(maxsize=256)
def _parts(unit: str) -> tuple[str, str]:
    money, _, quantity = price_unit(unit).partition("/")
    if not quantity:
        raise MethodologyError("A percentage has no currency or quantity: give it a basis.")
    return money, quantity


def places(unit: str) -> int:
    """The decimal places to which a price in this unit is published."""
    if unit == "%":
        return 2
    money, quantity = _parts(unit)
    if quantity in _PLACES_IN_HUNDREDTHS:
        return _PLACES_IN_HUNDREDTHS[quantity] + (0 if money in _HUNDREDTHS else 2)
    return _PLACES.get(quantity, 3)


def currency(unit: str) -> str:
    return _CURRENCIES[_parts(unit)[0]]


@lru_cache(maxsize=1024)
def currencies_between(one: str, other: str) -> tuple[str, ...]:
    """The currencies whose dollar rates it takes to convert a price between these units."""
    if one == other or currency(one) == currency(other):
        return ()
    return tuple(sorted({currency(one), currency(other)} - {"USD"}))


def convertible(from_unit: str, to_unit: str, fuel: Fuel = _NO_FUEL) -> bool:
    """Whether a price converts, given any exchange rates that it needs."""
    return from_unit == to_unit or _price_factor(from_unit, to_unit, fuel) is not None


def convert_price(
    value: Decimal,
    from_unit: str,
    to_unit: str,
    *,
    fuel: Fuel = _NO_FUEL,
    rates: Mapping[str, Decimal] | None = None,
) -> Decimal:
    """The price in another unit, unrounded. `rates` are dollars for one of each currency."""
    if from_unit == to_unit:
        return value
    factor = _price_factor(from_unit, to_unit, fuel)
    if factor is None:
        raise MethodologyError(f"A price in {from_unit} cannot be converted to {to_unit}.")
    if currency(from_unit) != currency(to_unit):
        factor *= _dollars(currency(from_unit), rates) / _dollars(currency(to_unit), rates)
    return _scaled(value, factor)


def volume_convertible(from_unit: str, to_unit: str, fuel: Fuel = _NO_FUEL) -> bool:
    return _ratio(from_unit, to_unit, fuel) is not None


def convert_volume(
    value: Decimal, from_unit: str, to_unit: str, *, fuel: Fuel = _NO_FUEL
) -> Decimal:
    ratio = _ratio(volume_unit(from_unit), volume_unit(to_unit), fuel)
    if ratio is None:
        raise MethodologyError(f"A volume in {from_unit} cannot be converted to {to_unit}.")
    return _scaled(value, ratio)


def _scaled(value: Decimal, factor: Fraction) -> Decimal:
    with precisely():
        return value * factor.numerator / factor.denominator


def _dollars(code: str, rates: Mapping[str, Decimal] | None) -> Fraction:
    rate = Decimal(1) if code == "USD" else (rates or {}).get(code)
    if rate is None or rate <= 0:
        raise MethodologyError(f"There is no exchange rate for {code}. Import one first.")
    return Fraction(rate)


@lru_cache(maxsize=1024)
def _price_factor(from_unit: str, to_unit: str, fuel: Fuel) -> Fraction | None:
    if "%" in (from_unit, to_unit):
        return None
    from_money, from_quantity = _parts(from_unit)
    to_money, to_quantity = _parts(to_unit)
    ratio = _ratio(to_quantity, from_quantity, fuel)
    if ratio is None or _oil_and_energy(from_quantity, to_quantity):
        return None
    hundredths = (to_money in _HUNDREDTHS) - (from_money in _HUNDREDTHS)
    return ratio * Fraction(100) ** hundredths


def _oil_and_energy(*quantities: str) -> bool:
    """A price by the barrel is an oil price, which LNG's energy content must not convert."""
    bases = {_QUANTITIES[name][0] for name in quantities if name in _QUANTITIES}
    return "MMBtu" in bases and not {"bbl", "gal"}.isdisjoint(quantities)


@lru_cache(maxsize=1024)
def _ratio(one: str, other: str, fuel: Fuel) -> Fraction | None:
    """How many of `other` make one of `one`."""
    if one == other:
        return Fraction(1)
    if one not in _QUANTITIES or other not in _QUANTITIES:
        return None
    (base, size), (other_base, other_size) = _QUANTITIES[one], _QUANTITIES[other]
    bridge = _bridges(fuel).get((base, other_base))
    return None if bridge is None else size * bridge / other_size


def _bridges(fuel: Fuel) -> dict[tuple[str, str], Fraction]:
    """How much of the second base unit makes one of the first, for this fuel."""
    known = {(base, base): Fraction(1) for base in ("MMBtu", "m3", "t")}
    for one, other, figure, scale in (
        ("m3", "MMBtu", fuel.mmbtu_per_m3, Fraction(1)),
        ("m3", "t", fuel.tonnes_per_m3, Fraction(1)),
        ("t", "MMBtu", fuel.mwh_per_tonne, _MMBTU_PER_MWH),
    ):
        if figure:
            known[one, other] = Fraction(figure) * scale
            known[other, one] = 1 / known[one, other]
    chained = {
        (one, other): first * second
        for (one, via), first in known.items()
        for (start, other), second in known.items()
        if via == start
    }
    return chained | known
