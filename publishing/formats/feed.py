from common.spreadsheets import csv_lines
from market_data.services.store import NewPrice
from methodology.periods import parse_period
from publishing.formats.contents import Contents

COLUMNS = (
    *("series", "date", "period", "delivery_start", "delivery_end"),
    *("value", "low", "high", "unit", "key", "revision", "status"),
)


def render_csv(contents: Contents) -> bytes:
    """A labelled issue, such as the demo's, carries its label in one more column."""
    label = [contents.document.label] if contents.document.label else []
    statuses = [(price, "C" if price in contents.corrected else "N") for price in contents.prices]
    statuses += [(price, "C") for price in contents.carried]
    rows = ([*_row(price, contents), status, *label] for price, status in statuses)
    return "".join(csv_lines([*COLUMNS, *["label"] * len(label)], rows)).encode()


def _row(price: NewPrice, contents: Contents) -> list[object]:
    series = contents.catalogue.series.get(price.series)  # a carried one may have left it
    rules = getattr(series, "rules", None)
    split = rules.periods.february_split if rules else 15
    period = parse_period(price.period, february_split=split)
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
