"""What the reports' own tables ask the desk to keep."""

from dataclasses import dataclass
from typing import TypeVar

from catalogue.book import Catalogue
from catalogue.layouts import QuoteList, ReferenceGrid

T = TypeVar("T")


@dataclass(frozen=True)
class BunkerGrid:
    ports: list[str]
    grades: list[str]
    cells: dict[tuple[str, str], str]  # the series at each port and grade


def bunker_grid(catalogue: Catalogue) -> BunkerGrid:
    """The reports' grids of reference prices, laid over each other."""
    cells = {
        (row.name, column.name): grid.code(row, column)
        for grid in _tables(catalogue, ReferenceGrid)
        for row in grid.rows
        for column in grid.columns
    }
    ports = list(dict.fromkeys(port for port, _ in cells))
    return BunkerGrid(ports, list(dict.fromkeys(grade for _, grade in cells)), cells)


def quoted_markets(catalogue: Catalogue) -> set[str]:
    """Those whose firm bids and offers are printed."""
    return {code for table in _tables(catalogue, QuoteList) for code in table.series}


def _tables(catalogue: Catalogue, layout: type[T]) -> list[T]:
    tables = (table for report in catalogue.enabled_reports for table in report.tables)
    return [table for table in tables if isinstance(table, layout)]
