"""A sheet's cells as text, before anything is known of their meaning."""

from dataclasses import dataclass, field

Row = tuple[str, ...]


@dataclass
class Sheet:
    """The rows that hold something, and the number that the user sees beside each."""

    name: str = ""
    rows: list[Row] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    separator: str = ""  # none for a workbook
    ends_mid_line: bool = False
    hidden: bool = False


def place(sheet: str, line: int) -> str:
    return f"Sheet {sheet!r}, row {line}" if sheet else f"Row {line}"


def filled(row: Row) -> list[str]:
    return [cell for cell in row if cell]


def cell_at(row: Row, position: int) -> str:
    return row[position] if position < len(row) else ""
