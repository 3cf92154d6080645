"""The prices that a query string asks for."""

from datetime import date

from common import api
from common.api import Asking
from common.refusals import NotFound
from market_data.price_query import PriceQuery, parse_as_of
from market_data.price_text import Printed
from publishing.entitlements import Reader
from tabular.cells import parse_date, parse_period


def series_asked(request: Asking, reader: Reader) -> list[str]:
    codes = api.parameter(request, "series", api.codes) or []
    for code in sorted(set(codes) - reader.series()):
        try:
            reader.find_series(code)
        except NotFound as error:
            raise NotFound(f"{code}: {error}", field="series") from None
    return sorted(set(codes))


def prices_asked(request: Asking, reader: Reader) -> PriceQuery:
    codes = series_asked(request, reader)
    allowed = reader.prices(set(codes))
    return PriceQuery(
        series=codes or sorted(reader.series()),  # named, each is found through the index
        start=api.parameter(request, "from", parse_date),
        end=api.parameter(request, "to", parse_date),
        period=api.parameter(request, "period", parse_period),
        as_of=api.parameter(request, "as_of", parse_as_of),
        allowed=allowed,
        allowed_dates=_entitled_dates(reader) if allowed else (date.min, date.max),
    )


def _entitled_dates(reader: Reader) -> tuple[date, date]:
    ends = [day for each in reader.entitlements for day in each.dates]
    return min(ends, default=date.min), max(ends, default=date.max)


def with_units(reader: Reader, rows: list[Printed]) -> list[Printed]:
    """Each row, and then its series' unit on its date."""
    steady, unit_on = reader.timeline.steady_units.get, reader.timeline.unit_on
    return [(*row, steady(row[0]) or unit_on(row[0], date.fromisoformat(row[1]))) for row in rows]
