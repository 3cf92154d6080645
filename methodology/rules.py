"""The figures and lists that a series' method works to. The catalogue supplies them all."""

from datetime import time
from decimal import Decimal
from typing import Literal

import msgspec

from methodology.errors import MethodologyError

Method = Literal[
    "value", "survey", "range", "close", "index", "contract-reference", "contract", "list"
]


class Frozen(msgspec.Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """Immutable, and stored as JSON without its defaults, so a default may never change."""


class PeriodRule(Frozen, frozen=True):
    """The periods from the `first` to the `last` ahead; the one holding the date is number 0."""

    kind: Literal["half-months", "months", "quarters", "seasons", "years", "window"]
    first: int  # for a window, in days
    last: int
    roll_day: int | None = None  # months: from this day on, count from the next month
    february_split: int = 15  # the last day of February's first half


class Close(Frozen, frozen=True):
    time: time
    zone: str
    # With a calendar, the close falls on its last working day before the assessment's date.
    day_before_in: str | None = None


class Size(Frozen, frozen=True):
    unit: str
    minimum: Decimal | None = None
    maximum: Decimal | None = None


class Limits(Frozen, frozen=True):
    minimum: Decimal | None = None
    maximum: Decimal | None = None


class Thresholds(Frozen, frozen=True):
    """Percentages are written as such: 15 is 15%."""

    quote_hours: Decimal
    large_multiple: Decimal
    lone_minimum_multiple: Decimal
    jump_percent: Decimal
    outside_range_percent: Decimal
    outlier_percent: Decimal
    outlier_minimum: int  # rows needed before `outlier` and `outside-range` apply
    far_quote_percent: Decimal
    normalised_weight: Decimal
    survey_spread_percent: Decimal
    range_deals: int
    range_width_percent: Decimal


class Fuel(Frozen, frozen=True):
    """What converts between a commodity's volume, mass and energy, where that is known."""

    mmbtu_per_m3: Decimal | None = None
    tonnes_per_m3: Decimal | None = None
    mwh_per_tonne: Decimal | None = None


class Tariffs(Frozen, frozen=True):
    """A share of its location's tariff is added to each deal's price."""

    percent: Decimal
    places: int
    by_port: dict[str, Decimal]


class Area(Frozen, frozen=True):
    """The part of the world that a price is for."""

    name: str
    covers: str = ""


class Rules(Frozen, frozen=True, kw_only=True):
    method: Method
    unit: str
    periods: PeriodRule
    thresholds: Thresholds
    months: PeriodRule | None = None  # published too, each as the mean of its halves
    fuel: Fuel = Fuel()
    wide_spread: Decimal | None = None
    sizes: tuple[Size, ...] = ()  # the first gives the unit of a volume stated without one
    basis_port: str | None = None
    ports: dict[str, Decimal] = {}  # the other ports, with their differentials
    specification: dict[Literal["charter_days", "built", "wobbe"], Limits] = {}
    related: str | None = None  # the market that the S fallback follows
    minimum_deals: int = 0
    minimum_sources: int = 0
    volume_weighted: bool = False
    admits_late: bool = False
    small_part_cargoes: bool = False  # a `part-cargo` may be under the minimum size
    firm_supply_only: bool = False  # `interruptible` supply is off-spec
    # In place of the middle day: a delivery partly in a period counts if none is wholly in it.
    whole_delivery_first: bool = False
    by_first_day: bool = False  # in place of the middle day, as a charter is placed by its start
    value_from_deals: bool = False  # range method: with deals, their mean and not the midpoint
    also_counts: tuple[str, ...] = ()  # other series, whose observations count here too
    weekly: bool = False  # its window is a week; a survey's quotes count on the last day alone
    tariffs: Tariffs | None = None
    premium_to: str | None = None  # the series that its prices are usually quoted against
    related_freight: str | None = None  # added to the related market, in place of a differential
    closing_minutes: int | None = None  # spot close: the deals of this long before it
    agreements: int | None = None  # contract reference: how many must be confirmed
    look_back_days: int | None = None  # an earlier day's observation counts for this long
    origin: str = ""  # list price: who posts it, and where
    settles_derivatives: bool = False
    why_no_minimum: str = ""  # published, where it settles derivatives without one
    area: Area | None = None
    incoterm: str = ""
    weighting: str = ""  # any leaning towards an active part of the day, in words

    def __post_init__(self) -> None:
        has_minimum = self.minimum_deals or self.minimum_sources or self.why_no_minimum.strip()
        faults = {
            "A series that settles derivatives needs a minimum of deals or sources, "
            "or the reason why it has none.": self.settles_derivatives and not has_minimum,
            "A spot close needs its closing minutes, 1 or more.": (
                self.method == "close" and (self.closing_minutes or 0) < 1
            ),
            "A contract reference needs its number of agreements, 1 or more.": (
                self.method == "contract-reference" and (self.agreements or 0) < 1
            ),
            "A contract price is for months or quarters.": (
                self.method in ("contract", "contract-reference")
                and self.periods.kind not in ("months", "quarters")
            ),
            "A list price needs its origin: who posts it, and where.": (
                self.method == "list" and not self.origin.strip()
            ),
            "Name the related market that the freight is added to.": (
                self.related_freight and not self.related
            ),
            "The days to look back must be 1 or more.": (
                self.look_back_days is not None and self.look_back_days < 1
            ),
        }
        if found := [fault for fault, applies in faults.items() if applies]:
            raise MethodologyError(" ".join(found))

    @property
    def has_range(self) -> bool:
        return self.method in ("range", "close", "contract")

    @property
    def falls_back(self) -> bool:
        """Whether judgement may stand in for evidence. Otherwise the period is n/a."""
        return self.method not in ("index", "contract-reference", "list")

    @property
    def mark(self) -> str:
        """What a report prints beside the price to show its type."""
        if self.method == "close":
            return "*"
        return "+" if self.method == "range" and self.weekly else ""
