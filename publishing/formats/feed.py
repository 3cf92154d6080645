from collections.abc import Iterator

from common.spreadsheets import csv_lines
from market_data.periods import delivery_period
from market_data.services.store import NewPrice
from publishing.formats.contents import Contents

COLUMNS = (
    *("series", "date", "period", "delivery_start", "delivery_end"),
    *("value", "low", "high", "unit", "key", "revision", "status"),
)


def render_csv(contents: Contents) -> bytes:
    return "".join(csv_lines(*table(contents))).encode()


def table(contents: Contents) -> tuple[list[str], Iterator[list[object]]]:
    """A labelled issue, such as the demo's, carries its label in one more column."""
    label = [contents.document.label] if contents.document.label else []
    rows = ([*record.values(), *label] for record in records(contents))
    return [*COLUMNS, *["label"] * len(label)], rows


def records(contents: Contents) -> Iterator[dict[str, object]]:
    statuses = [(price, "C" if price in contents.corrected else "N") for price in contents.prices]
    statuses += [(price, "C") for price in contents.carried]
    for price, status in statuses:
        yield dict(zip(COLUMNS, [*_row(price, contents), status], strict=True))


def _row(price: NewPrice, contents: Contents) -> list[object]:
    series = contents.catalogue.series.get(price.series)  # a carried one may have left it
    period = delivery_period(contents.catalogue, price.series, price.period)
    return [
        price.series,
        price.date,
        price.period,
        period.start,
        period.end,
        price.value,
        price.low,
        price.high,
        series.unit if series else "",
        price.key,
        price.revision,
    ]
