"""Tables and charts of prices that others publish."""

from collections.abc import Container, Iterable, Iterator
from typing import Annotated, Literal

from msgspec import Meta

from catalogue.layouts.base import Count, Grid, Layout, Unpriced
from methodology.errors import MethodologyError
from methodology.rules import Frozen
from methodology.units import price_unit

Months = Annotated[int, Meta(ge=0, le=120)]


class ReferenceGrid(Grid, frozen=True, kw_only=True, tag="reference-grid"):
    """The latest of reference prices that have no period."""

    @property
    def series(self) -> tuple[str, ...]:
        return ()

    def faults(
        self, references: Container[str], published: Container[str], calendars: Container[str]
    ) -> Iterator[str]:
        yield from _unknown(self.codes(), references)


class Quoted(Frozen, frozen=True, kw_only=True):
    """One series in a table of reference prices, and which of its periods are shown."""

    code: str
    name: str = ""  # the series' own, unless given
    unit: str = ""  # likewise
    count: Count | None = None  # so many periods ahead. Without it, the latest figure
    periods: Literal["months", "quarters", "seasons", "years"] = "months"
    calendar: str = ""  # but for futures, periods roll on the month's first working day in it
    day_before: bool = False  # read as of the calendar's last working day before the issue

    def __post_init__(self) -> None:
        if self.day_before and not self.calendar:
            raise ValueError(f"Name the calendar that {self.code} is read by")


class Quotations(Unpriced, frozen=True, kw_only=True):
    rows: tuple[Quoted, ...]

    def faults(
        self, references: Container[str], published: Container[str], calendars: Container[str]
    ) -> Iterator[str]:
        yield from unit_faults(row.unit for row in self.rows if row.unit)
        for row in self.rows:
            if not isinstance(self, ReferenceTable):
                yield from _unknown([row.code], references)
            elif row.code not in references and row.code not in published:
                yield f"shows {row.code}, which is neither its own nor a reference series"
            if row.calendar and row.calendar not in calendars:
                yield f"names an unknown calendar, {row.calendar}"


class ReferenceTable(Quotations, frozen=True, kw_only=True, tag="references"):
    """A row for each series and period."""


class Outlook(Quotations, frozen=True, kw_only=True, tag="outlook"):
    """A chart and tables by delivery month: how past months settled, and where later ones are."""

    settled: Months
    forward: Months = 0


class RateTable(Layout, frozen=True, kw_only=True, tag="exchange-rates"):
    rates: tuple[str, ...]
    point: str = "spot"  # falls back on spot
    time: str = ""  # when that point is taken, in words
    places: Annotated[int, Meta(ge=0, le=6)] = 2

    @property
    def series(self) -> tuple[str, ...]:
        return ()

    def faults(
        self, references: Container[str], published: Container[str], calendars: Container[str]
    ) -> Iterator[str]:
        yield from _unknown(self.rates, references)


def unit_faults(units: Iterable[str]) -> Iterator[str]:
    for unit in units:
        try:
            known = unit != "%" and price_unit(unit) == unit
        except MethodologyError:
            known = False
        if not known:
            yield f"names an unknown unit, {unit}"


def _unknown(codes: Iterable[str], references: Container[str]) -> Iterator[str]:
    unknown = (code for code in codes if code not in references)
    return (f"shows {code}, which is not a reference series" for code in unknown)
