"""The tables that a report can print."""

from typing import Literal

from methodology.rules import Frozen


class PriceTable(Frozen, frozen=True, kw_only=True, tag="prices", tag_field="layout"):
    """A row for each series, and a price, change and key for each period."""

    title: str
    series: tuple[str, ...]
    periods: Literal["half-months", "months", "window"] | None = None  # all, unless given
    note: str = ""


Table = PriceTable
