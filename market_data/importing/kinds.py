"""The kinds of table: each one's columns, how it is read and how it is stored."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from typing import Any

from common.summary import Summary
from market_data import details, vessel_files
from market_data.services.observations import import_observations
from market_data.services.price_imports import import_prices, read_price_file
from market_data.services.vessel_imports import import_vessels
from sources.services.company_imports import import_companies
from sources.services.contact_imports import import_contacts
from sources.tables import COMPANY_COLUMNS, CONTACT_COLUMNS
from tabular import price_headings
from tabular.delimited import IsHeading
from tabular.files import open_sheets
from tabular.matching import rematch
from tabular.record_table import Schema
from tabular.records import Column, read_records
from tabular.sheet import Sheet


@dataclass(frozen=True, kw_only=True)
class Options:
    """All that a person can say about how to read a file."""

    series: str = ""
    provider: str = ""
    unit: str = ""  # of a series to create
    column: str = ""
    sheet: str = ""
    date_order: str = ""
    decimal_mark: str = ""
    first_row: str = ""
    matches: Sequence[tuple[int, str]] = field(default_factory=list)  # a position and its name

    def reading(self) -> dict[str, Any]:
        names = ("sheet", "date_order", "decimal_mark")
        return {name: getattr(self, name) or None for name in names}


@dataclass(frozen=True)
class Reading:
    """A file that has been read. `store` takes `actor`, `now` and `origin`."""

    count: int
    rows: Iterable[tuple[int, dict[str, Any]]]  # each row's number in the file, and its values
    store: Callable[..., Summary]


@dataclass(frozen=True)
class TableKind:
    label: str
    columns: Sequence[str]
    is_heading: IsHeading
    reader: Callable[[list[Sheet], Options, datetime], Reading]
    page: str  # where to see what was stored
    long_from: int = 1_000  # rows that take more than a second or two to store

    def open(self, data: bytes) -> list[Sheet]:
        return open_sheets(data, self.is_heading)

    def read(self, sheets: list[Sheet], options: Options, now: datetime) -> Reading:
        matches, first_row = dict(options.matches), options.first_row
        matched = rematch(
            sheets, matches, self.is_heading, sheet=options.sheet, first_row=first_row
        )
        return self.reader(matched, options, now)


def _prices(sheets: list[Sheet], options: Options, now: datetime) -> Reading:
    series = options.series.lower() or None
    column = "value" if "value" in dict(options.matches).values() else options.column or None
    file = read_price_file(sheets, series=series, column=column, now=now, **options.reading())
    rows = [row for row in file.rows if not series or row.series in (None, series)]
    rows.sort(key=lambda row: row.line)
    names = ("date", "period", "value", "low", "high", "key", "unit", "currency")
    shown = (
        (row.line, {"series": row.series or series} | {name: getattr(row, name) for name in names})
        for row in rows
    )
    store = partial(
        import_prices,
        file=file,
        series=series,
        create_with_unit=options.unit or None,
        provider=options.provider,
    )
    return Reading(len(rows), shown, store)


def _observations(sheets: list[Sheet], options: Options, now: datetime) -> Reading:
    records = read_records(sheets, details.COLUMNS, **options.reading())
    rows = details.from_records(records, series=options.series)

    def store(*, origin: str, **by: Any) -> Summary:
        done = import_observations(rows=rows, **by)
        return Summary(added=len(done.added), skipped=+Counter({"already recorded": done.skipped}))

    shown = zip(records, rows.values(), strict=True)
    return Reading(len(rows), ((record.line, row.stated()) for record, row in shown), store)


def _vessels(sheets: list[Sheet], options: Options, now: datetime) -> Reading:
    # Fleet lists hold much that the desk does not keep, so other columns are passed over.
    records = read_records(sheets, vessel_files.COLUMNS, ignore_unknown=True, **options.reading())
    rows = vessel_files.from_records(records)
    shown = ((record.line, vars(row)) for record, row in zip(records, rows.values(), strict=True))
    return Reading(len(rows), shown, partial(import_vessels, rows=rows))


def _of_records(label: str, columns: Sequence[Column], reader: Any, page: str) -> TableKind:
    names = [column.name for column in columns]
    return TableKind(label, names, Schema(columns).is_heading, reader, page)


def _list_of(label: str, columns: Sequence[Column], store: Any, page: str) -> TableKind:
    def reader(sheets: list[Sheet], options: Options, now: datetime) -> Reading:
        rows = read_records(sheets, columns, **options.reading())
        return Reading(len(rows), ((r.line, r.values) for r in rows), partial(store, rows=rows))

    return _of_records(label, columns, reader, page)


KINDS = {
    "prices": TableKind(
        "Prices", price_headings.COLUMNS, price_headings.is_heading, _prices, "references", 20_000
    ),
    "observations": _of_records("Observations", details.COLUMNS, _observations, "observations"),
    "companies": _list_of("Companies", COMPANY_COLUMNS, import_companies, "sources"),
    "contacts": _list_of("Contacts", CONTACT_COLUMNS, import_contacts, "contacts"),
    "vessels": _of_records("Vessels", vessel_files.COLUMNS, _vessels, "fleet"),
}
