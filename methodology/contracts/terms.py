"""What a contract formula says: base + Σ weight × efficiency × the fuel's average."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

from methodology.contracts.structures import digits
from methodology.numbers import precisely
from methodology.rules import Frozen
from methodology.units import convert_price, currencies_between, currency

MONEY = {"USD": "$", "EUR": "€", "GBP": "£", "AUD": "A$"}


class Indexation(Frozen, frozen=True, kw_only=True):
    """One fuel of a contract."""

    series: str
    structure: str
    efficiency: Decimal = Decimal(1)
    forward: str = ""  # the series that quotes its future months, if it does not itself
    proxy: bool = False  # `forward` is another market, so their mean difference is added

    def __post_init__(self) -> None:
        digits(self.structure)


class Terms(Frozen, frozen=True, kw_only=True):
    base: Decimal
    fuels: tuple[Indexation, ...]
    weights: tuple[Decimal, ...]  # one for each fuel

    def price(self, averages: Sequence[Decimal]) -> Decimal:
        parts = zip(self.fuels, self.weights, averages, strict=True)
        with precisely():
            return self.base + sum(weight * fuel.efficiency * each for fuel, weight, each in parts)


class Signed(Frozen, frozen=True):
    start: date  # the first day of its first delivery month
    terms: Terms


class FitLimits(Frozen, frozen=True):
    longest_gap: int = 5  # weekdays in a row without a price, in a month that still counts
    proxy_months: int = 12  # over which a fuel is compared with its proxy
    fewest_months: int = 12
    months_a_term: int = 3
    # How many times over the other fuels may inflate the variance of a fuel's weight.
    inflation_refused: int = 1000
    inflation_warned: int = 20


def unit_in(unit: str, money: str | None) -> str:
    """A fuel keeps its quantity in the contract's currency: p/th becomes €/th."""
    if money is None or unit == "%" or currency(unit) == money:
        return unit
    return f"{MONEY.get(money, money)}/{unit.partition('/')[2]}"


def currencies_of(unit: str, money: str | None) -> tuple[str, ...]:
    return currencies_between(unit, unit_in(unit, money))


def in_currency(
    value: Decimal, unit: str, money: str | None, rates: Mapping[str, Decimal]
) -> Decimal:
    return convert_price(value, unit, unit_in(unit, money), rates=rates)
