"""An observation as people state it: the same fields in a form, a file and the API."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from common.refusals import Refusal
from market_data.models import Observation
from tabular import cells
from tabular.errors import TableError
from tabular.records import Column, Record, read_records


@dataclass(frozen=True, kw_only=True)
class Details:
    series: str = ""
    kind: str = ""
    period: str = ""
    delivery_start: date | None = None
    delivery_end: date | None = None
    price: Decimal | None = None
    unit: str = ""
    dollar_price: Decimal | None = None
    basis: str = ""
    volume: Decimal | None = None
    volume_unit: str = ""
    port: str = ""
    buyer: str = ""
    seller: str = ""
    source: str = ""
    contact: str = ""
    confirmed: bool | None = None
    firm: bool | None = None
    checked_with: str = ""
    time: datetime | None = None
    received: datetime | None = None
    withdrawn: datetime | None = None
    adjustment: Decimal | None = None
    adjusted_for: str = ""
    note: str = ""
    flags: str = ""
    charter_days: int | None = None
    built: int | None = None
    wobbe: Decimal | None = None
    # That of a sign written with the price, as in €30. It is checked against the unit, not kept.
    currency: str | None = None

    def stated(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in FIELDS}


FIELDS = tuple(field.name for field in fields(Details) if field.name != "currency")
COMPANIES = ("buyer", "seller", "source")

COLUMNS = (
    Column("series", "text", aliases=("market",)),
    Column("kind", "text", aliases=("type", "side"), required=True),
    Column("period", "period", aliases=("delivery", "delivery_period")),
    Column("delivery_start", "date"),
    Column("delivery_end", "date"),
    Column("price", "decimal", required=True),
    Column("unit", "text", aliases=("price_unit",)),
    Column("dollar_price", "decimal"),
    Column("basis", "text"),
    Column("volume", "decimal", aliases=("size", "quantity")),
    Column("volume_unit", "text"),
    Column("port", "text"),
    Column("buyer", "text"),
    Column("seller", "text"),
    Column("source", "text"),
    Column("contact", "text"),
    Column("confirmed", "yes-no"),
    Column("firm", "yes-no"),
    Column("checked_with", "text"),
    Column("time", "datetime", required=True),
    Column("received", "datetime"),
    Column("withdrawn", "datetime"),
    Column("adjustment", "decimal"),
    Column("adjusted_for", "text"),
    Column("note", "text", aliases=("notes",)),
    Column("flags", "text"),
    Column("charter_days", "integer"),
    Column("built", "integer"),
    Column("wobbe", "decimal"),
)


PARSERS: dict[str, Callable[[str], Any]] = {
    "text": str,
    "decimal": cells.parse_decimal,
    "integer": cells.parse_integer,
    "date": cells.parse_date,
    "datetime": cells.parse_datetime,
    "yes-no": cells.parse_yes_no,
    "period": cells.parse_period,
}


def from_file(data: bytes, *, series: str = "", **options: Any) -> dict[str, Details]:
    """Each row of a file, under the words that say where it is."""
    return from_records(read_records(data, COLUMNS, **options), series=series)


def from_records(records: list[Record], *, series: str) -> dict[str, Details]:
    return {
        _place(record): Details(
            **{"series": series, **record.values}, currency=record.currencies.get("price")
        )
        for record in records
    }


def _place(record: Record) -> str:
    sheet = f" of sheet “{record.sheet}”" if record.sheet else ""
    return f"Row {record.line}{sheet} (observation {record.number})"


def from_fields(given: Mapping[str, Any]) -> Details:
    """From the API, whose values are text, or JSON's own booleans, numbers and lists."""
    kinds = {column.name: column.kind for column in COLUMNS}
    values = {}
    for name, value in given.items():
        if name not in kinds:
            raise Refusal(f"“{name}” is not a field. The fields are: {', '.join(kinds)}.")
        try:
            if text := _as_text(value):
                values[name] = PARSERS[kinds[name]](text)
        except TableError as error:
            raise Refusal(f"{name}: {error}", field=name) from None
    return Details(**values, currency=cells.currency_of(_as_text(given.get("price"))))


def _as_text(value: Any) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case str() | int():
            return str(value).strip()
        case list() if all(isinstance(word, str) for word in value):
            return " ".join(value)
    raise TableError("Give text or a number.")


def details_of(observation: Observation) -> Details:
    values = {name: getattr(observation, name) for name in FIELDS}
    for name in (*COMPANIES, "contact"):
        values[name] = values[name].name if values[name] else ""
    return Details(**values | {"flags": " ".join(observation.flags)})
