from decimal import Decimal

from common.spreadsheets import csv_lines
from publishing.document import Document, Listing


def render_listings(document: Document) -> dict[str, bytes]:
    """By the ending of each file's name."""
    listings = (table.listing for table in document.tables if table.listing)
    return {f"{each.name}.csv": _as_csv(each, document.label) for each in listings}


def _as_csv(listing: Listing, label: str) -> bytes:
    labels = [label] if label else []
    header = [column.heading for column in listing.columns] + ["label"] * len(labels)
    rows = ([*_typed(listing, row), *labels] for row in listing.rows)
    return "".join(csv_lines(header, rows)).encode()


def _typed(listing: Listing, row: tuple[str, ...]) -> list[object]:
    """A negative figure must not be guarded as if it were a formula."""
    cells = zip(listing.columns, row, strict=True)
    return [Decimal(text) if text and column.numeric else text for column, text in cells]
