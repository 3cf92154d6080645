"""What a method returns: each row's screening, and each period's value with its workings."""

from decimal import Decimal
from typing import Literal

from methodology.inputs import Key
from methodology.rules import Frozen

Status = Literal["counted", "held", "excluded"]


class Step(Frozen, frozen=True):
    """One line of workings. Its text names no company."""

    text: str
    value: Decimal | None = None
    rows: tuple[int, ...] = ()


class Screened(Frozen, frozen=True, kw_only=True):
    row: int
    status: Status
    reasons: tuple[str, ...] = ()
    periods: tuple[str, ...] = ()
    price: Decimal | None = None  # normalised and unrounded; None where that was impossible
    steps: tuple[Step, ...] = ()
    normalised: bool = False  # carries the reporter's adjustment
    standing: bool = False  # a quote that stood at the close
    ends_quote: bool = False
    admissible: bool = False  # an editor may set aside every one of its reasons


class Value(Frozen, frozen=True, kw_only=True):
    period: str
    value: Decimal | None  # rounded; None is n/a
    low: Decimal | None = None
    high: Decimal | None = None
    key: Key | None = None
    judgement: bool = False
    reason: str = ""  # drafted for every judgement, or the reporter's own
    workings: tuple[Step, ...] = ()
    best_bid: Decimal | None = None  # firm, and standing at the close
    best_offer: Decimal | None = None
    keys_allowed: tuple[Key, ...] = ()
    leans_on: tuple[str, ...] = ()  # the series whose value of today it fell back on
    derived: bool = False  # a month made from its halves, which nobody types
    moved: bool = False  # the reporter changed the value or the key


class Outcome(Frozen, frozen=True, kw_only=True):
    rows: tuple[Screened, ...]  # in the order given
    proposals: tuple[Value, ...]  # every published period, before any decision
    values: tuple[Value, ...]  # the same periods, after the reporter's decisions
