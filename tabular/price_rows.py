"""Turns a price table's cells into prices."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Context, Decimal
from functools import cache, partial
from itertools import pairwise
from typing import Any

from tabular import ecb
from tabular.cells import currency_of, is_missing, is_missing_text
from tabular.columns import ColumnReader
from tabular.errors import TableError, quote
from tabular.headings import key, split_unit
from tabular.months import read_month
from tabular.numbers import places
from tabular.price_columns import Layout, Source
from tabular.price_units import Stated, unit_and_currency

_EXACT = Context(prec=80)


@dataclass(slots=True)
class PriceRow:
    line: int
    series: str | None
    date: date
    period: str
    value: Decimal
    low: Decimal | None = None
    high: Decimal | None = None
    unit: str | None = None
    # Stated apart from any unit: "EUR" for €30, for "Price (EUR)" or from a currency column.
    currency: str | None = None
    key: str = ""  # what an assessment rested on


# A row's index in its table, and its price if it has one.
Priced = Iterator[tuple[int, PriceRow | None]]


class PriceReader:
    def __init__(self, layout: Layout, reader: ColumnReader) -> None:
        self.layout, self.reader, self.table = layout, reader, layout.table
        self._blank: list[Any] = [None] * len(self.table.rows)
        written = dict.fromkeys(self.table.column(self.table.date))
        dated = [cell for cell in written if not is_missing(cell)]
        self.monthly = bool(dated) and all(map(read_month, dated))
        if self.monthly:
            _check_not_days(dated)
            self._dates = reader.read_with(self.table.date, read_month)
        else:
            self._dates = reader.read(self.table.date, "date")
        self._periods = self._read(layout.period, "period")
        keys = self._texts(layout.key)
        self._keys = [text.upper() if text and not is_missing(text) else "" for text in keys]
        self._series = [text and text.lower() for text in self._texts(layout.series)]

    def prices(self, source: Source) -> Priced:
        values = self._read(source.value, "decimal")
        lows, highs = (self._read(at, "decimal") for at in source.ends or (None, None))
        units = self._units(source)
        for index, (value, low, high) in enumerate(zip(values, lows, highs, strict=True)):
            if low is not None or high is not None:
                value = self._with_ends(index, source, value, low, high)
            row = self._row(index, source.series, source.period, value)
            if row:
                row.unit, row.currency = units[index]
                row.key = self._keys[index]
                if source.is_range:
                    row.low, row.high = low, high
            yield index, row
        self._check_last_cell(source.value, values)

    def ecb_prices(self, columns: dict[str, int], wanted: list[str]) -> Priced:
        rates = {code: self.reader.read(columns[code], "decimal") for code in {"USD", *wanted}}
        for code in wanted:
            for index, (dollars, rate) in enumerate(zip(rates["USD"], rates[code], strict=True)):
                value = None
                if dollars is not None and rate is not None:
                    if min(dollars, rate) <= 0:
                        self.reader.fault(index, columns[code], "a rate must be above zero.")
                    else:
                        value = dollars if code == "USD" else ecb.cross(dollars, rate)
                yield index, self._row(index, ecb.SERIES[code], "spot", value)

    def _row(
        self, index: int, series: str | None, period: str, value: Decimal | None
    ) -> PriceRow | None:
        if value is None:
            return None
        if self._dates[index] is None:
            if is_missing(self.table.cell(index, self.table.date)):
                self.reader.fault(index, self.table.date, "the price has no date.")
            return None
        series, period = series or self._series[index], period or self._periods[index] or ""
        return PriceRow(self.table.lines[index], series, self._dates[index], period, value)

    def _with_ends(
        self,
        index: int,
        source: Source,
        value: Decimal | None,
        low: Decimal | None,
        high: Decimal | None,
    ) -> Decimal | None:
        if low is None or high is None:
            return value  # one side alone is no price
        if low > high and (source.is_range or value is None):
            lower, upper = ("low", "high") if source.is_range else ("bid", "offer")
            self.reader.fault(index, None, f"the {lower}, {low}, is above the {upper}, {high}.")
        return _EXACT.divide(_EXACT.add(low, high), 2) if value is None else value

    def _read(self, position: int | None, kind: str) -> list[Any]:
        return self._blank if position is None else self.reader.read(position, kind)

    def _texts(self, position: int | None) -> list[str | None]:
        if position is None:
            return self._blank
        cells = self.table.column(position)
        texts = {cell: None if is_missing_text(cell) else str(cell) for cell in set(cells)}
        return list(map(texts.get, cells))

    def _units(self, source: Source) -> list[Stated]:
        """Each row's unit and currency."""
        columns = [at for at in (source.value, *(source.ends or ())) if at is not None]
        stated = (split_unit(self.table.headings[at])[1] for at in columns)
        headed = {key(unit): unit for unit in stated if unit}
        if len(headed) > 1 and self.table.rows:
            self.reader.fault(0, None, "the price's columns are headed with different units.")
        common = next(iter(headed.values()), None) or self.table.units.get(columns[0])
        rows = zip(
            self._texts(self.layout.unit),
            *map(self._currency_signs, columns),
            self._texts(self.layout.currency),
            strict=True,
        )
        unit_of = cache(partial(unit_and_currency, common))
        found: list[Stated] = []
        for index, row in enumerate(rows):
            try:
                found.append(unit_of(*row))
            except TableError as error:
                self.reader.fault(index, None, str(error))
                found.append((None, None))
        return found

    def _currency_signs(self, position: int) -> list[str | None]:
        cells = self.table.column(position)
        signs = {cell: currency_of(cell) for cell in set(cells)}
        return list(map(signs.get, cells))

    def _check_last_cell(self, position: int | None, values: list[Decimal | None]) -> None:
        """A file cut in or just before its last number shows only by that number's oddness."""
        table = self.table
        if not (table.sheet.ends_mid_line and values) or table.sheet.rows[-1] is not table.rows[-1]:
            return
        if position == len(table.rows[-1]) - 1 and (sign := _cut(table.rows[-1][-1], values)):
            cure = "If it is whole, end it with a line break."
            cause = f"{sign}, and the file may be cut off. {cure}"
            self.reader.fault(len(values) - 1, position, cause)


def _cut(cell: str, values: list[Decimal | None]) -> str:
    """What makes the last price, written as `cell`, unlike those before it."""
    *before, last = values[-200:]
    earlier = [value for value in before if value is not None]
    if len(earlier) < 5:
        return ""
    if last is None:
        return "only this last price is blank" if not cell and earlier == before else ""
    # Only a trailing zero proves that the file writes a fixed number of places.
    padded = any(str(value).endswith("0") for value in earlier) or len(earlier) >= 50
    if padded and places(last) < min(map(places, earlier)):
        return f"{quote(cell)} has fewer places than the other prices"
    return ""


def _check_not_days(months: list[str]) -> None:
    """Jan-03, Jan-04 and Jan-05 are more likely days with no year than three Januaries."""
    short = [cell.lower() for cell in months if not re.search("[0-9]{4}", cell)]
    if sum(a[:3] == b[:3] for a, b in pairwise(short)) * 2 >= len(short) > 1:
        raise TableError(
            f"Dates such as {quote(months[0])} could be months, or days with no year. "
            "Write them as YYYY-MM or YYYY-MM-DD."
        )
