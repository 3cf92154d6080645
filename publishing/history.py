"""The prices that a query string asks for, and any such history as a workbook."""

from datetime import date

from django.http import HttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from catalogue.labels import demo_label
from common import api
from common.api import Asking
from common.refusals import NotFound, Refusal
from market_data.price_query import PriceQuery, parse_as_of
from market_data.price_text import Printed, typed
from publishing.entitlements import Reader
from publishing.formats import sheets
from tabular.cells import parse_date, parse_period

WIDTHS = {
    "series": 28,
    "date": 12,
    "period": 13,
    "value": 11,
    "low": 11,
    "high": 11,
    "key": 6,
    "revision": 10,
    "published_at": 20,
    "origin": 11,
    "note": 24,
    "unit": 12,
}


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
    starts = (each.start_date or date.min for each in reader.entitlements)
    ends = (each.end_date or date.max for each in reader.entitlements)
    return min(starts, default=date.min), max(ends, default=date.max)


def with_units(reader: Reader, rows: list[Printed]) -> list[Printed]:
    """Each row, and then its series' unit on its date."""
    steady, unit_on = reader.timeline.steady_units.get, reader.timeline.unit_on
    return [(*row, steady(row[0]) or unit_on(row[0], date.fromisoformat(row[1]))) for row in rows]


def as_workbook(request: Asking, reader: Reader, query: PriceQuery) -> HttpResponse:
    if query.exceeds(sheets.MOST_ROWS - 1):  # one row is the heading
        raise Refusal(
            f"That is more than the {sheets.MOST_ROWS - 1:,} prices that an Excel sheet holds. "
            "Ask for fewer series or dates, or for CSV."
        )
    labels = [label] if (label := demo_label()) else []
    rows = (
        [*typed(row[:-1]), row[-1], *labels]
        for page in query.pages()
        for row in with_units(reader, page)
    )
    book = sheets.Book(title="Prices", on=timezone.now().date(), long=True)
    book.add_list("Prices", WIDTHS | ({"label": 40} if labels else {}), rows)
    codes = series_asked(request, reader)
    name = f"{codes[0] if len(codes) == 1 else 'prices'}.xlsx"
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return HttpResponse(book.finish(), content_type=sheets.CONTENT_TYPE, headers=headers)
