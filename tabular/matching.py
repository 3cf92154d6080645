"""Columns matched or ignored by hand. The sheets get new headings, and are then read as usual."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

from tabular import limits
from tabular.cells import is_missing
from tabular.dates import looks_like_date
from tabular.delimited import IsHeading
from tabular.errors import TableError, quote, quote_all
from tabular.headings import key, split_unit
from tabular.numbers import looks_like_number
from tabular.sheet import Row, Sheet, cell_at, filled, place
from tabular.table import NOTE, sheets_to_read

IGNORE = "ignore"
FIRST_ROWS = ("headings", "data")


@dataclass(frozen=True)
class Outline:
    """Where a sheet's table starts, before anything is known of its columns."""

    sheet: Sheet
    start: int
    headed: bool | None  # None where the first row could be either
    recognised: int = 0

    @property
    def headings(self) -> Row:
        if self.headed is not False:
            return self.sheet.rows[self.start][: limits.COLUMNS]
        return ("",) * min(max(map(len, self.first_rows(limits.HEAD_ROWS))), limits.COLUMNS)

    @property
    def labels(self) -> list[str]:
        """What knows each column again in the next file: its heading, or failing that its place."""
        keys = [key(heading) for heading in self.headings]
        counts = Counter(keys)
        return [
            name if name and counts[name] == 1 else f"{number}/{len(keys)}"
            for number, name in enumerate(keys, 1)
        ]

    def first_rows(self, count: int) -> list[Row]:
        first = self.start + (self.headed is not False)
        return self.sheet.rows[first : first + count]

    def position(self, wanted: str) -> int:
        """A column by its heading, or by its number from 1."""
        found = [at for at, heading in enumerate(self.headings) if key(heading) == key(wanted)]
        if len(found) == 1:
            return found[0]
        if wanted in map(str, range(1, len(self.headings) + 1)):
            return int(wanted) - 1
        raise TableError(
            f"No one column is headed {quote(wanted)}. Give its number, from 1 to "
            f"{len(self.headings)}. The headings are: {quote_all(filled(self.headings)) or 'none'}."
        )


def outline(
    sheets: list[Sheet],
    is_heading: IsHeading,
    *,
    sheet: str | None = None,
    first_row: str | None = None,
) -> Outline:
    """That of the sheet named, or else of the one with most headings that are known."""
    among = sheets_to_read(sheets, sheet) or sheets
    outlines = (_outline(each, is_heading, first_row) for each in among)
    return max(outlines, key=lambda each: each.recognised)


def rematch(
    sheets: list[Sheet],
    matches: Mapping[int, str],
    is_heading: IsHeading,
    *,
    sheet: str | None = None,
    first_row: str | None = None,
) -> list[Sheet]:
    """`matches` gives a name, or IGNORE, by position. It holds for each sheet of the same shape."""
    if not matches:
        return sheets
    chosen = outline(sheets, is_heading, sheet=sheet, first_row=first_row)
    if chosen.headed is None:
        raise TableError(
            f"{place(chosen.sheet.name, chosen.sheet.lines[chosen.start])} could be headings or "
            "data. Say which with --first-row."
        )
    outlines = (_outline(each, is_heading, first_row) for each in sheets)
    return [_matched(o, matches) if o.labels == chosen.labels else o.sheet for o in outlines]


def _outline(sheet: Sheet, is_heading: IsHeading, first_row: str | None) -> Outline:
    head = [row[: limits.COLUMNS] for row in sheet.rows[: limits.HEAD_ROWS]]
    widths = [len(filled(row)) for row in head]
    wide = [at for at, width in enumerate(widths) if width > 1]
    # A lone cell is a title, unless such rows make up most of the table.
    places = wide if len(wide) * 2 >= len(head) - min(wide, default=0) else range(len(head))
    scores = {at: _recognised(head[at], is_heading) for at in places}
    best = max(places, key=lambda at: (scores[at], widths[at]))
    if scores[best] and first_row != "data":
        return Outline(sheet, best, True, scores[best])
    start = next(at for at in places if widths[at] * 2 >= max(widths) or _has_figures(head[at]))
    if first_row:
        return Outline(sheet, start, first_row == "headings")
    if _has_figures(head[start]):
        return Outline(sheet, start, False)
    below = head[start + 1] if start + 1 < len(head) else ()
    over_dates = (cell_at(head[start], at) for at, cell in enumerate(below) if _is_date(cell))
    return Outline(sheet, start, True if not all(map(is_missing, over_dates)) else None)


def _is_date(cell: str) -> bool:
    return looks_like_date(cell) and not looks_like_number(cell)


def _recognised(row: Row, is_heading: IsHeading) -> int:
    """Among numbers, one word such as "bid" or "note" is data."""
    count = sum(map(is_heading, filled(row)))
    return 0 if count == 1 and any(map(looks_like_number, row)) else count


def _has_figures(row: Row) -> bool:
    return any(looks_like_number(cell) or looks_like_date(cell) for cell in filled(row))


def _matched(found: Outline, matches: Mapping[int, str]) -> Sheet:
    old = found.headings
    new = tuple(_heading(heading, matches.get(at)) for at, heading in enumerate(old))
    numbered = list(zip(found.sheet.lines, found.sheet.rows, strict=True))
    if found.headed is False:
        numbered.insert(found.start, (numbered[found.start][0], old))
    ignored = {at for at, name in matches.items() if name == IGNORE}
    sheet = replace(found.sheet, rows=[], lines=[])
    for index, (line, row) in enumerate(numbered):
        is_remark = len(filled(row)) == 1 and (index < found.start or NOTE.match(cell_at(row, 0)))
        row = new if row == old else row
        if ignored and not is_remark:
            row = tuple(cell for at, cell in enumerate(row) if at not in ignored)
        if any(row):
            sheet.rows.append(row)
            sheet.lines.append(line)
    if not sheet.rows:
        raise TableError("Every column is ignored. Match those that hold the table.")
    return sheet


def _heading(heading: str, name: str | None) -> str:
    """A unit in the old heading is kept, so that it is still converted or refused."""
    if not name:
        return heading
    unit = split_unit(heading)[1]
    return f"{name} ({unit})" if unit else name
