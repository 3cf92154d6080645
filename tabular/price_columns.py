"""Decides which columns of a price table hold prices."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass

from tabular.cells import is_missing
from tabular.dates import looks_like_date
from tabular.errors import TableError, quote, quote_all
from tabular.headings import key
from tabular.months import read_month
from tabular.numbers import looks_like_number
from tabular.periods import parse_period
from tabular.price_headings import NAMES, is_heading, name_of, positions
from tabular.price_table import PriceTable

_SPOILT_NUMBER = re.compile(r"-?[0-9]+[.,][0-9]+ ?[a-zA-Z$€£*]")
_SIDES = ("bid", "offer", "low", "high")
_NO_PRICES = ("no price", "key", "date", "maybe date")


@dataclass(frozen=True)
class Source:
    """The columns that give one price in each row."""

    value: int | None
    ends: tuple[int, int] | None = None
    # Bid and offer give a midpoint. Only low and high are kept as a range.
    is_range: bool = False
    series: str | None = None
    period: str = ""


class Layout:
    """The part that each column plays."""

    def __init__(self, table: PriceTable, known_series: Collection[str] = ()) -> None:
        self.table = table
        self.series = self._find("series")
        if self.series is None:
            self.series = self._market(known_series)
        self.period = self._find_period()
        self.unit = self._find("unit")
        self.currency = self._find("currency")
        self.key = self._find("key")
        self._range = self._pair("low", "high")
        self._quotes = self._pair("bid", "offer")
        taken = {table.date, self.series, self.period, self.unit, self.currency}
        taken |= {*(self._range or ()), *(self._quotes or ())}
        taken |= {at for role in _NO_PRICES for at in positions(table.headings, role)}
        free = [at for at in range(len(table.headings)) if at not in taken]
        self.candidates = [at for at in free if self._could_be_price(at)]
        if not (self.candidates or self._range or self._quotes) and len(free) == 1:
            self.candidates = free  # so that each of its cells is refused by name
        self.numbers = [*self.candidates, *(self._range or ()), *(self._quotes or ())]

    def sources(
        self, column: str | None, series: str | None, known_series: Collection[str]
    ) -> list[Source]:
        codes = {key(code): code.lower() for code in [*known_series, *filter(None, [series])]}
        named = {at: codes.get(self._name(at)) for at in self.candidates if self.series is None}
        if column is not None:
            at = find_column(self.table, column)
            if at is None or at == self.table.date:
                raise TableError(
                    f"There is no price column {quote(column)}. "
                    f"Give --column one of {self._list(self.candidates)}."
                )
            return [self._source(at, None if series else named.get(at))]
        if series and (asked := [at for at in named if named[at] == series.lower()]):
            return [self._source(at, named[at]) for at in asked]
        if named and all(named.values()):
            return [self._source(at, code) for at, code in named.items()]
        points = {at: _as_period(self.table.headings[at]) for at in self.candidates}
        if len(points) > 1 and all(points.values()) and any(map(self._period_heading, points)):
            return [Source(at, period=period) for at, period in points.items()]
        return [self._only_source(any(named.values()))]

    def _only_source(self, has_series_heading: bool) -> Source:
        ends = self._quotes or self._range
        found = self.candidates
        likely = [at for at in found if self._is_price_name(at)]
        if not found and ends and not (self._quotes and self._range):
            return Source(None, ends, is_range=ends is self._range)
        if len(found) == 1 and any(self._name(found[0]) in NAMES[side] for side in _SIDES):
            raise TableError(
                f"{self._list(found)} is only one side of a price. To take it as the price, "
                "name it with --column."
            )
        if len(found) == 1 and (likely or not ends):
            return self._source(found[0])
        if len(likely) == 1 and self._name(likely[0]) in NAMES["value"] and not has_series_heading:
            return self._source(likely[0])
        if options := sorted([*found, *(self._quotes or ()), *(self._range or ())]):
            raise TableError(
                f"Several columns could be the price: {self._list(options)}. Choose with --column."
            )
        names = self._list(range(len(self.table.headings)))
        raise TableError(f"No column of prices was found among {names}. Name it with --column.")

    def _source(self, at: int, series: str | None = None) -> Source:
        period = self._period_heading(at)
        alone = len(self.candidates) == 1 and at in self.candidates
        ranged = self._range and (alone or self._is_price_name(at)) and at not in self._range
        if ranged:
            return Source(at, self._range, True, series, period)
        return Source(at, self._quotes if alone else None, False, series, period)

    def _name(self, at: int) -> str:
        return name_of(self.table.headings[at])

    def _list(self, columns: Collection[int]) -> str:
        return quote_all(map(self.table.name, columns))

    def _find(self, role: str) -> int | None:
        found = [at for at in positions(self.table.headings, role) if at != self.table.date]
        if len(found) > 1 and self._name(found[0]) == self._name(found[1]):
            raise TableError(f"Two columns are headed {self._list(found[:1])}. Remove one.")
        return found[0] if found else None

    def _pair(self, lower: str, upper: str) -> tuple[int, int] | None:
        first, second = self._find(lower), self._find(upper)
        return None if first is None or second is None else (first, second)

    def _market(self, known_series: Collection[str]) -> int | None:
        """A column such as "market" names the series if it holds several, or one known code."""
        for at in positions(self.table.headings, "market"):
            names = {cell.lower() for cell in set(self.table.column(at)) if cell}
            if len(names) > 1 or not names.isdisjoint(known_series):
                return at
        return None

    def _find_period(self) -> int | None:
        at = self._find("period")
        if at is None and "deliverystart" in map(name_of, self.table.headings):
            raise TableError("Delivery dates do not name a price's period. Add a column 'period'.")
        if at is not None and self._name(at) == "month":
            cells = self.table.column(at)[:100]
            return at if any(map(_as_period, cells)) or any(map(looks_like_date, cells)) else None
        return self._unheaded_period() if at is None else at

    def _unheaded_period(self) -> int | None:
        """A column of labels such as Mar-27, under a heading of the provider's own or none."""
        if not self.table.rows:
            return None
        for at in range(len(self.table.headings)):
            cell = self.table.cell(0, at)
            is_label = not looks_like_number(cell) and (
                read_month(cell) or not looks_like_date(cell)
            )
            unused = at != self.table.date and not is_heading(self.table.headings[at])
            if unused and is_label and any(map(str.isdigit, cell)) and _as_period(cell):
                return at
        return None

    def _period_heading(self, at: int) -> str:
        heading = self.table.headings[at]
        is_word = heading.isalpha() or heading.isdigit()
        return "" if self.period is not None or is_word else _as_period(heading)

    def _is_price_name(self, at: int) -> bool:
        name = self._name(at)
        return name in NAMES["price-like"] or any(word in name for word in NAMES["value"])

    def _could_be_price(self, at: int) -> bool:
        if self._name(at) in NAMES["value"]:
            return True
        cells = self.table.column(at)
        if not self.table.headings[at] and at < self.table.date and _counts_rows(cells):
            return False
        if any(map(looks_like_number, cells)):
            return True
        if any(map(_SPOILT_NUMBER.match, cells)):
            return True
        spoilt = (cell[:1].isdigit() and not looks_like_date(cell) for cell in cells)
        return self._is_price_name(at) and (any(spoilt) or all(map(is_missing, cells)))


def find_column(table: PriceTable, wanted: str) -> int | None:
    """A column by its heading, by its number from 1, or by a part of just one heading."""
    headings = table.headings
    numbers = [str(number) for number in range(1, len(headings) + 1)]
    for matches in (
        [heading == wanted for heading in headings],
        [key(wanted) in (key(heading), name_of(heading)) and bool(heading) for heading in headings],
        [key(code) == key(wanted) for code in table.codes[: len(headings)] if key(wanted)],
        # Beside "Contract 1" and "Contract 2", a 2 could mean the heading or the place.
        [wanted == n or wanted in h.split() for n, h in zip(numbers, headings, strict=True)],
        [bool(key(wanted)) and key(wanted) in key(heading) for heading in headings],
    ):
        found = [at for at, match in enumerate(matches) if match]
        if len(found) > 1:
            names = ", ".join(f"{at + 1} ({quote(headings[at])})" for at in found[:20])
            raise TableError(f"{quote(wanted)} fits columns {names}. Give --column just one.")
        if found:
            return found[0]
    return None


def _as_period(text: str) -> str:
    with suppress(TableError):
        return parse_period(text)
    return ""


def _counts_rows(cells: list[str]) -> bool:
    return all(cell.isdecimal() for cell in cells)
