"""Every version of the methods that has ever published a price, so that each replays on its own.

docs/extending.md says how to add one.
"""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import NamedTuple, TypeVar

from methodology.assess import assess
from methodology.errors import MethodologyError
from methodology.formulas.sheet import Result
from methodology.graph import Results, Snapshot, calculate
from methodology.inputs import Inputs
from methodology.numbers import plain
from methodology.outcome import Outcome, Value

T = TypeVar("T")

ASSESSING: dict[int, Callable[[Inputs], Outcome]] = {1: assess}
CALCULATING: dict[int, Callable[[Snapshot], Results]] = {1: calculate}


def reassess(inputs: Inputs, version: int) -> Outcome:
    return _known(ASSESSING, version, "assessment methods")(inputs)


def recalculate(snapshot: Snapshot) -> Results:
    return _known(CALCULATING, snapshot.version, "formulas")(snapshot)


def _known(versions: Mapping[int, T], version: int, what: str) -> T:
    if version not in versions:
        raise MethodologyError(
            f"It needs version {version} of the {what}, and this release has only "
            f"{', '.join(map(str, versions))}. Install the release that published it, or a later."
        )
    return versions[version]


class Digits(NamedTuple):
    """What a replay must get again. As text, since 9.55 is not 9.550."""

    value: str
    low: str = ""
    high: str = ""
    key: str = ""
    judgement: bool = False

    def __str__(self) -> str:
        ends = f"({self.low} to {self.high})" if self.low or self.high else ""
        parts = (self.value or "n/a", ends, self.key, "by judgement" if self.judgement else "")
        return " ".join(filter(None, parts))


def digits_of(found: Value | Result) -> Digits:
    figures = as_text(found.value), as_text(found.low), as_text(found.high)
    if isinstance(found, Result):
        return Digits(*figures)
    return Digits(*figures, found.key or "", found.judgement)


def as_text(figure: Decimal | None) -> str:
    return "" if figure is None else plain(figure)
