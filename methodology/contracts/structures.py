"""A contract's xyz structure: which months of a fuel set the price of a delivery month."""

import re
from datetime import date

from methodology.errors import MethodologyError
from methodology.periods import add_months

_STRUCTURE = re.compile(r"[1-9][0-9][1-9]")


def digits(structure: str) -> tuple[int, int, int]:
    """The months averaged, the months of gap, and the months for which the result is held."""
    if not _STRUCTURE.fullmatch(structure):
        raise MethodologyError(
            f"“{structure}” is not a structure. Write three digits, such as 603: the months "
            "averaged, the months of gap, and the months held. Only the gap may be 0."
        )
    averaged, gap, held = map(int, structure)
    if 12 % held:
        raise MethodologyError(
            f"The structure {structure} holds a price for {held} months, which do not divide "
            "a calendar year. End it in 1, 2, 3, 4 or 6."
        )
    return averaged, gap, held


def months_averaged(structure: str, delivery: date) -> list[date]:
    """First days, oldest first. Blocks of delivery count from January, so 3 is a quarter."""
    averaged, gap, held = digits(structure)
    block = add_months(delivery, -((delivery.month - 1) % held))
    return [add_months(block, -gap - back) for back in range(averaged, 0, -1)]
