"""Tables and charts of the report's own prices."""

from collections.abc import Container, Iterator
from typing import Literal

from catalogue.layouts.base import Count, Grid, Layout, PeriodKinds
from catalogue.layouts.references import unit_faults
from methodology.rules import Frozen


class Beside(Frozen, frozen=True):
    """A further column, from the series whose code is the row's with this ending."""

    heading: str
    suffix: str


class Selection(Layout, frozen=True, kw_only=True):
    series: tuple[str, ...]
    periods: PeriodKinds | None = None  # all, unless given
    first: Count | None = None  # only so many periods of each series
    select: dict[PeriodKinds, Count] = {}  # only the first so many of each of these kinds


class PriceTable(Selection, frozen=True, kw_only=True, tag="prices"):
    """A price or range, its change and its key, for each series and period."""

    # Periods run across the page, or down it, or each price has a row that states its period.
    arrange: Literal["across", "down", "list"] = "across"
    show: tuple[Literal["change", "key"], ...] = ("change", "key")
    headings: tuple[str, ...] = ()  # in place of the series' names, in their order
    beside: tuple[Beside, ...] = ()
    remarks: str = ""  # heads a column for each price's public note

    def __post_init__(self) -> None:
        if self.headings and len(self.headings) != len(self.series):
            raise ValueError(f"Give “{self.title}” one heading for each of its series")


class CurveChart(Selection, frozen=True, kw_only=True, tag="curves"):
    """A line for each series, through the periods of this issue."""

    steps: bool = False  # for prices that hold through each period


class HistoryChart(Layout, frozen=True, kw_only=True, tag="history"):
    """A line for each series' front period, over the days up to this issue."""

    series: tuple[str, ...]
    days: Count
    steps: bool = False


class Matrix(Grid, frozen=True, kw_only=True, tag="matrix"):
    best_by: str = ""  # a pattern too: each column marks the row in which this is highest

    @property
    def series(self) -> tuple[str, ...]:
        return self.codes() + (self.codes(self.best_by) if self.best_by else ())


class WeekTable(Layout, frozen=True, kw_only=True, tag="week"):
    """Each series' range for the week, beside its last day's."""

    series: tuple[str, ...]  # the daily ones
    suffix: str = "-week"


class Conversions(Layout, frozen=True, kw_only=True, tag="conversions"):
    """Each series' front price in other units."""

    series: tuple[str, ...]
    units: tuple[str, ...]
    point: str = "spot"  # of the exchange rates, which falls back on spot

    def faults(
        self, references: Container[str], published: Container[str], calendars: Container[str]
    ) -> Iterator[str]:
        yield from unit_faults(self.units)


class EvidenceTable(Layout, frozen=True, kw_only=True, tag="evidence"):
    """What these markets' prices have rested on since the previous issue."""

    series: tuple[str, ...]
