"""Reads a file of prices: a desk's own, or an agency's download as it stands."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from itertools import chain
from operator import attrgetter

from tabular import ecb
from tabular.columns import ColumnReader
from tabular.dates import looks_like_date
from tabular.errors import TableError
from tabular.files import File, open_sheets
from tabular.headings import key
from tabular.price_columns import Layout, find_column
from tabular.price_headings import is_heading, positions
from tabular.price_rows import Priced, PriceReader, PriceRow
from tabular.price_table import PriceTable, find_price_table
from tabular.sheet import Sheet
from tabular.table import join, sheets_to_read

__all__ = ["PriceFile", "PriceRow", "read_prices"]


@dataclass
class PriceFile:
    rows: list[PriceRow]  # oldest first
    skipped: dict[str, int]  # why, and how many
    monthly: bool  # the dates were written as months, and come back as the 1st


def read_prices(
    data: File,
    *,
    column: str | None = None,
    sheet: str | None = None,
    date_order: str | None = None,
    decimal_mark: str | None = None,
    known_series: Collection[str] = (),
    series: str | None = None,
) -> PriceFile:
    """Every price in the file, or a TableError.

    `series` picks a column or sheet of that name. It filters no rows: the caller does that.
    """
    table = _find_table(open_sheets(data, is_heading), sheet, column, series)
    layout = Layout(table, _market_codes(known_series, series))
    reader = ColumnReader(
        table,
        numbers=layout.numbers,
        dates=[at for at in (table.date, layout.period) if at is not None],
        date_order=date_order,
        decimal_mark=decimal_mark,
    )
    prices = PriceReader(layout, reader)
    rates = ecb.ecb_columns(table)
    if wanted := _wanted_rates(rates, column, series):
        priced = prices.ecb_prices(rates, wanted)
    else:
        sources = layout.sources(column, series, known_series)
        priced = chain.from_iterable(map(prices.prices, sources))
    rows, skipped = _distinct(priced, reader)
    reader.problems.refuse_if_any()
    if table.notes:
        skipped["note, total or heading"] = table.notes
    return PriceFile(sorted(rows, key=attrgetter("date", "period")), dict(skipped), prices.monthly)


def _market_codes(known: Collection[str], series: str | None) -> Collection[str]:
    """Beside a stated series, "TTF" may be a provider's word for ttf-month-index, but not nbp."""
    if not series:
        return known
    return [code for code in known if code not in series] if series in known else ()


def _find_table(
    sheets: list[Sheet], name: str | None, column: str | None, series: str | None
) -> PriceTable:
    sheets = sheets_to_read(sheets, name)
    tables = [table for sheet in sheets if (table := find_price_table(sheet))]
    if not tables:
        raise TableError(
            "No table of prices was found. It needs a column of dates and a column of prices, "
            "best headed 'date' and 'value'."
        )
    tables = [table for table in tables if _has_dates(table)] or tables
    if column and not column.isdecimal():
        tables = [table for table in tables if find_column(table, column) is not None] or tables
    if series:
        tables = [table for table in tables if key(table.sheet.name) == key(series)] or tables
    return join(tables, any_names=bool(positions(tables[0].headings, "series")))


def _has_dates(table: PriceTable) -> bool:
    return any(cell[:1].isdigit() or looks_like_date(cell) for cell in table.column(table.date))


def _wanted_rates(rates: dict[str, int], column: str | None, series: str | None) -> list[str]:
    """The ECB's currencies to read. A column chosen for some other series is read as written."""
    if column is None:
        return list(rates)
    code = column.strip().upper()
    return [code] if code in rates and (series or "").lower() in ("", ecb.SERIES[code]) else []


def _distinct(priced: Priced, reader: ColumnReader) -> tuple[list[PriceRow], Counter[str]]:
    rows: dict[object, PriceRow] = {}
    indexes: dict[object, int] = {}
    skipped: Counter[str] = Counter()
    for index, row in priced:
        if row is None:
            skipped["no price"] += 1
            continue
        identity = (row.series, row.date, row.period)
        first = rows.setdefault(identity, row)
        if first is row:
            indexes[identity] = index
        elif _price(first) == _price(row):
            skipped["repeated"] += 1
        else:
            reader.fault(index, None, _conflict(reader, indexes[identity], index, first, row))
    return list(rows.values()), skipped


_price = attrgetter("value", "low", "high", "unit", "currency", "key")


def _told(row: PriceRow, other: PriceRow) -> str:
    """With as much as tells the two apart."""
    if row.value != other.value:
        return str(row.value)
    ends = None if row.low is None or row.high is None else f"({row.low} to {row.high})"
    return " ".join(filter(None, (str(row.value), row.unit or row.currency, ends, row.key)))


def _conflict(reader: ColumnReader, earlier: int, later: int, a: PriceRow, b: PriceRow) -> str:
    table = reader.table
    what = " ".join(filter(None, (b.series, str(b.date), b.period)))
    same_sheet = table.sheet_names[earlier] == table.sheet_names[later]
    cure = "Remove one." if same_sheet else "Choose a sheet with --sheet."
    other = table.place(earlier)
    return (
        f"two different prices for {what}: {_told(b, a)} here, and {_told(a, b)} in "
        f"{other[0].lower()}{other[1:]}. {cure}"
    )
