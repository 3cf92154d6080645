"""The figures and lists that a series' method works to. The catalogue supplies them all."""

from datetime import time
from decimal import Decimal
from typing import Literal

import msgspec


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


class Rules(Frozen, frozen=True, kw_only=True):
    method: Literal["value", "survey", "range"]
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
    value_from_deals: bool = False  # range method: with deals, their mean and not the midpoint
