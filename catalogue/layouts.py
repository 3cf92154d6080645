"""The tables and charts that a report can print.

Each has `series`: the report's own prices that it shows, which the report must publish.
"""

from collections.abc import Container, Iterator
from typing import Annotated, Literal

from msgspec import Meta

from methodology.expiries import ExpiryRule
from methodology.rules import Frozen

PeriodKinds = Literal["half-months", "months", "quarters", "seasons", "years", "window"]
Count = Annotated[int, Meta(ge=1, le=2000)]


class Layout(Frozen, frozen=True, kw_only=True, tag_field="layout"):
    title: str
    section: str = ""  # starts a section. Whatever comes before the first is on the front page
    note: str = ""

    def faults(
        self, references: Container[str], published: Container[str], calendars: Container[str]
    ) -> Iterator[str]:
        """Whatever it names, beyond its `series`, that the catalogue lacks."""
        return iter(())


class Beside(Frozen, frozen=True):
    """A further column, from the series whose code is the row's with this ending."""

    heading: str
    suffix: str


class PriceTable(Layout, frozen=True, kw_only=True, tag="prices"):
    """A price or range, its change and its key, for each series and period."""

    series: tuple[str, ...]
    periods: PeriodKinds | None = None  # all, unless given
    first: Count | None = None  # only so many periods of each series
    # Periods run across the page, or down it, or each price has a row that states its period.
    arrange: Literal["across", "down", "list"] = "across"
    beside: tuple[Beside, ...] = ()
    remarks: str = ""  # heads a column for each price's public note


class CurveChart(Layout, frozen=True, kw_only=True, tag="curves"):
    """A line for each series, through the periods of this issue."""

    series: tuple[str, ...]
    periods: PeriodKinds | None = None
    first: Count | None = None


class HistoryChart(Layout, frozen=True, kw_only=True, tag="history"):
    """A line for each series' front period, over the days up to this issue."""

    series: tuple[str, ...]
    days: Count


class Heading(Frozen, frozen=True):
    code: str
    name: str


class Grid(Layout, frozen=True, kw_only=True):
    """One series to a cell. Its code is `pattern`, with ROW and COLUMN filled in."""

    pattern: str
    rows: tuple[Heading, ...]
    columns: tuple[Heading, ...]

    def code(self, row: Heading, column: Heading, pattern: str = "") -> str:
        filled = (pattern or self.pattern).replace("ROW", row.code)
        return filled.replace("COLUMN", column.code)

    def codes(self, pattern: str = "") -> tuple[str, ...]:
        return tuple(self.code(row, each, pattern) for row in self.rows for each in self.columns)


class Matrix(Grid, frozen=True, kw_only=True, tag="matrix"):
    best_by: str = ""  # a pattern too: each column marks the row in which this is highest

    @property
    def series(self) -> tuple[str, ...]:
        return self.codes() + (self.codes(self.best_by) if self.best_by else ())


class ReferenceGrid(Grid, frozen=True, kw_only=True, tag="reference-grid"):
    """The latest of reference prices that have no period."""

    @property
    def series(self) -> tuple[str, ...]:
        return ()

    def faults(
        self, references: Container[str], published: Container[str], calendars: Container[str]
    ) -> Iterator[str]:
        unknown = (code for code in self.codes() if code not in references)
        return (f"shows {code}, which is not a reference series" for code in unknown)


class Quoted(Frozen, frozen=True, kw_only=True):
    """One series in a table of reference prices, and which of its periods are shown."""

    code: str
    name: str = ""  # the series' own, unless given
    unit: str = ""  # likewise
    count: Count | None = None  # so many periods ahead. Without it, the latest figure
    periods: Literal["months", "quarters", "seasons", "years"] = "months"
    calendar: str = ""  # the periods roll on the month's first working day in it
    day_before: bool = False  # read as of the calendar's last working day before the issue
    expiry: ExpiryRule | None = None  # futures roll after their last trading day instead

    def __post_init__(self) -> None:
        if (self.day_before or self.expiry) and not self.calendar:
            raise ValueError(f"Name the calendar that {self.code} is read by")


class ReferenceTable(Layout, frozen=True, kw_only=True, tag="references"):
    rows: tuple[Quoted, ...]

    @property
    def series(self) -> tuple[str, ...]:
        return ()

    def faults(
        self, references: Container[str], published: Container[str], calendars: Container[str]
    ) -> Iterator[str]:
        for row in self.rows:
            if row.code not in references and row.code not in published:
                yield f"shows {row.code}, which is neither its own nor a reference series"
            if row.calendar and row.calendar not in calendars:
                yield f"names an unknown calendar, {row.calendar}"


class QuoteList(Layout, frozen=True, kw_only=True, tag="quotes"):
    """The firm, verified bids and offers that counted in these markets."""

    series: tuple[str, ...]


class DealList(Layout, frozen=True, kw_only=True, tag="deals"):
    """The verified deals that counted in these markets."""

    series: tuple[str, ...]
    latest: Count | None = None  # so many, of any date. Without it, all of this issue's


class TenderList(Layout, frozen=True, kw_only=True, tag="tenders"):
    days: Count | None = None  # the open ones, and those with news in so many days. Otherwise all
    history: bool = False

    @property
    def series(self) -> tuple[str, ...]:
        return ()


class VesselList(Layout, frozen=True, kw_only=True, tag="vessels"):
    @property
    def series(self) -> tuple[str, ...]:
        return ()


Table = (
    PriceTable
    | CurveChart
    | HistoryChart
    | Matrix
    | ReferenceGrid
    | ReferenceTable
    | QuoteList
    | DealList
    | TenderList
    | VesselList
)
