"""What the catalogue can say. Each entry is one of these, under a code."""

from decimal import Decimal
from typing import Literal

from catalogue.reports import Region, Report
from methodology.calendars import Calendar
from methodology.formulas import Formula
from methodology.formulas.netbacks import BestNetback
from methodology.freight import Canal, Vessel
from methodology.futures import Futures
from methodology.rules import Frozen, PeriodRule, Rules
from methodology.schedules import Schedule


class Port(Frozen, frozen=True):
    name: str
    aliases: tuple[str, ...] = ()
    position: tuple[Decimal, Decimal] | None = None  # latitude and longitude
    bunkers: str | None = None  # the nearest bunker port's series, less the grade


class BaseSeries(Frozen, frozen=True, kw_only=True, tag_field="kind"):
    code: str
    name: str
    unit: str
    short_name: str = ""  # for a table whose title says the rest
    aliases: tuple[str, ...] = ()
    description: str = ""
    assumptions: tuple[str, ...] = ()  # starting values, for the desk to review

    @property
    def label(self) -> str:
        return self.short_name or self.name


class Assessed(BaseSeries, frozen=True, kw_only=True, tag="assessed"):
    region: str
    rules: Rules
    large_move_percent: Decimal  # a day's change that the editor is shown as an exception
    reliance_review: bool = True
    netback: BestNetback | None = None  # shown to the reporter, and the last S fallback


class Calculated(BaseSeries, frozen=True, kw_only=True, tag="calculated"):
    periods: tuple[PeriodRule, ...]
    formula: Formula
    schedule: Schedule | None = None  # without one, it is in every edition of its report
    # On a holiday in one of these calendars, a missing input takes its latest published value.
    carries_on_holidays: tuple[str, ...] = ()


class Reference(BaseSeries, frozen=True, kw_only=True, tag="reference"):
    # The shapes of period that it has. "none" is a price with no period.
    periods: tuple[Literal["none", "months", "forward", "points", "any"], ...] = ("none",)
    monthly: bool = False  # one figure a month, dated its first day
    futures: Futures | None = None
    currency: str | None = None  # for an exchange rate, the currency that it prices
    stale_after_days: int = 5  # working days; an older value warns the editor
    stale_after_months: int = 3  # the same, for a monthly series
    large_move_percent: Decimal = Decimal(50)  # a typed price that moves more must be confirmed
    provider: str = ""
    redistribute: bool = False  # subscribers may read it


Series = Assessed | Calculated | Reference


KINDS: dict[str, object] = {
    "calendars": Calendar,
    "regions": Region,
    "ports": Port,
    "vessels": Vessel,
    "canals": Canal,
    "distances": dict[str, Decimal],  # under "PORT | PORT": nautical miles by each way
    "series": Series,
    "reports": Report,
}
