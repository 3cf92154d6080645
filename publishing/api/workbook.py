"""The prices asked for, as a workbook."""

from django.http import HttpResponse
from django.utils import timezone

from catalogue.labels import demo_label
from common.api import Asking
from common.refusals import Refusal
from market_data.price_query import PriceQuery
from market_data.price_text import typed
from publishing.api.asking import series_asked, with_units
from publishing.downloads import download_of
from publishing.entitlements import Reader
from publishing.formats import sheets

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
    return download_of(book.finish(), codes[0] if len(codes) == 1 else "prices", "xlsx")
