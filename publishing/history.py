"""The prices that a query string asks for, and any such history as a workbook."""

from django.http import HttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from accounts.access import Request, allow
from catalogue.labels import demo_label
from common import api
from common.api import Asking
from common.refusals import NotFound, Refusal
from market_data.price_query import PriceQuery, in_pages, parse_as_of, price_row
from publishing.entitlements import READERS, Reader
from publishing.formats import sheets
from tabular.cells import parse_date, parse_period

WIDTHS = {
    **{"series": 28, "date": 12, "period": 13, "value": 11, "low": 11, "high": 11, "key": 6},
    **{"revision": 10, "published_at": 20, "origin": 11, "note": 24, "unit": 12},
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
        series=codes or (sorted(reader.series()) if allowed else ()),
        start=api.parameter(request, "from", parse_date),
        end=api.parameter(request, "to", parse_date),
        period=api.parameter(request, "period", parse_period),
        as_of=api.parameter(request, "as_of", parse_as_of),
        allowed=allowed,
    )


@allow(*READERS)
def download(request: Request) -> HttpResponse:
    reader = Reader(request.user, timezone.now().date())
    return as_workbook(request, reader, prices_asked(request, reader))


def as_workbook(request: Asking, reader: Reader, query: PriceQuery) -> HttpResponse:
    count = query.prices().order_by()[: sheets.MOST_ROWS].count()
    if count == sheets.MOST_ROWS:  # one row is the heading
        raise Refusal(
            f"That is more than the {sheets.MOST_ROWS - 1:,} prices that an Excel sheet holds. "
            "Ask for fewer series or dates, or for CSV."
        )
    unit_on = reader.timeline.unit_on
    labels = [label] if (label := demo_label()) else []
    rows = (
        [*price_row(price).values(), unit_on(price.series, price.date), *labels]
        for price in in_pages(query)
    )
    book = sheets.Book(title="Prices", on=timezone.now().date(), long=True)
    book.add_list("Prices", WIDTHS | ({"label": 40} if labels else {}), rows)
    codes = series_asked(request, reader)
    name = f"{codes[0] if len(codes) == 1 else 'prices'}.xlsx"
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return HttpResponse(book.finish(), content_type=sheets.CONTENT_TYPE, headers=headers)
