from collections.abc import Container, Iterator
from typing import Annotated, Literal

from msgspec import Meta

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


class Unpriced(Layout, frozen=True, kw_only=True):
    """Shows none of the report's own prices."""

    @property
    def series(self) -> tuple[str, ...]:
        return ()


class Heading(Frozen, frozen=True):
    code: str
    name: str


class Grid(Layout, frozen=True, kw_only=True):
    """One series to a cell. Its code is `pattern`, with ROW and COLUMN filled in."""

    pattern: str
    rows: tuple[Heading, ...]
    columns: tuple[Heading, ...]
    without: tuple[str, ...] = ()  # the codes of cells that stay empty

    def code(self, row: Heading, column: Heading, pattern: str = "") -> str:
        filled = (pattern or self.pattern).replace("ROW", row.code)
        return filled.replace("COLUMN", column.code)

    def codes(self, pattern: str = "") -> tuple[str, ...]:
        cells = ((row, column) for row in self.rows for column in self.columns)
        kept = (cell for cell in cells if self.code(*cell) not in self.without)
        return tuple(self.code(*cell, pattern) for cell in kept)
