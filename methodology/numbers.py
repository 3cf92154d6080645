"""Decimal arithmetic that gives the same digits whatever the caller's decimal context."""

from collections.abc import Iterable
from contextlib import AbstractContextManager
from decimal import MAX_PREC, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal, localcontext

from methodology.errors import MethodologyError

_WORKING = Context(prec=60, rounding=ROUND_HALF_EVEN)
_UNLIMITED = Context(prec=MAX_PREC)
_TRUSTED_PLACES = 24


def precisely() -> AbstractContextManager[Context]:
    """The context for all sums: `with precisely(): ...`."""
    return localcontext(_WORKING)


def round_price(value: Decimal, places: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    """Round half away from zero, and never to a negative zero."""
    rounded = value.quantize(Decimal((0, (1,), -places)), rounding, _UNLIMITED)
    return rounded if rounded else rounded.copy_abs()


def trim(value: Decimal, places: int = _TRUSTED_PLACES) -> Decimal:
    """Drop the far digits that division leaves, so that 1/3 + 1/6 is exactly a half.

    Call it before rounding a result that was worked out from quotients.
    """
    rounded = round_price(value, places)
    return value if rounded == value else rounded


def mean(values: Iterable[Decimal]) -> Decimal:
    return weighted_mean((value, Decimal(1)) for value in values)


def weighted_mean(pairs: Iterable[tuple[Decimal, Decimal]]) -> Decimal:
    """The mean of (value, weight) pairs."""
    total = weights = Decimal(0)
    for value, weight in pairs:
        total = _WORKING.fma(value, weight, total)
        weights = _WORKING.add(weights, weight)
    if not weights:
        raise MethodologyError("A mean needs at least one value that has a weight.")
    return _WORKING.divide(total, weights)


def median(values: Iterable[Decimal]) -> Decimal:
    ordered = sorted(values)
    if not ordered:
        raise MethodologyError("A median needs at least one value.")
    middle, odd = divmod(len(ordered), 2)
    return ordered[middle] if odd else mean(ordered[middle - 1 : middle + 1])


def plain(value: Decimal) -> str:
    """The number with all its digits and no exponent."""
    return format(value if value else value.copy_abs(), "f")


def percent_of(value: Decimal, percent: Decimal) -> Decimal:
    """A distance, so never negative even where the price is."""
    return _WORKING.divide(_WORKING.multiply(value.copy_abs(), percent), 100)
