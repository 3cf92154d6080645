"""How numbers appear in workings and drafted reasons."""

from collections.abc import Iterable
from decimal import Decimal

from methodology.numbers import plain, trim
from methodology.outcome import Step

_SHOWN_PLACES = 6


def shown(value: Decimal) -> str:
    return plain(_short(value))


def signed(value: Decimal) -> str:
    return f"minus {shown(-value)}" if value < 0 else f"plus {shown(value)}"


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def step(text: str, value: Decimal | None = None, rows: Iterable[int] = ()) -> Step:
    return Step(text, None if value is None else _short(value), tuple(rows))


def _short(value: Decimal) -> Decimal:
    rounded = trim(value, _SHOWN_PLACES)
    exponent = rounded.as_tuple().exponent
    padded = isinstance(exponent, int) and exponent < -_SHOWN_PLACES
    return Decimal(plain(rounded).rstrip("0")) if padded else rounded
