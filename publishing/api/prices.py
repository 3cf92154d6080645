from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import islice
from typing import Any

from django.http.response import HttpResponseBase
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from accounts.api import caller
from catalogue.labels import demo_label
from common import api, openapi, replies
from common.canonical import plain_data
from common.openapi import DATE, DECIMAL, INSTANT, TEXT, WHOLE, field, query
from market_data.models import Origin
from market_data.price_query import (
    Place,
    PriceRow,
    in_pages,
    latest_stored,
    price_row,
    stored_between,
    tuples,
)
from publishing import history
from publishing.entitlements import READERS, Reader
from publishing.formats import sheets

FIELDS = {
    "series": TEXT,
    "date": DATE,
    "period": field(TEXT, "The delivery period, if the series has any.", null=True),
    "value": field(DECIMAL, "The price, with its published places. Null is n/a.", null=True),
    "low": field(DECIMAL, "The low end of a range, or the bid.", null=True),
    "high": field(DECIMAL, "The high end of a range, or the offer.", null=True),
    "key": field(TEXT, "The letter for the evidence that it rests on.", null=True),
    "revision": field(WHOLE, "1, and one more with each change."),
    "published_at": field(INSTANT, "When this revision was stored."),
    "origin": field(TEXT | {"enum": Origin.values}, "Published here, imported, or a reference."),
    "note": field(TEXT, "Why there is no value, say.", null=True),
    "unit": field(TEXT, "The series' unit on that date."),
}
CHANGE = {"sequence": field(WHOLE, "Its place among all that the desk has stored."), **FIELDS}
LAST = field(WHOLE, "The `after` of your next call. It passes over rows that are not yours.")
PRICE_LIST = openapi.list_of(openapi.record("Price", FIELDS))
CHANGE_LIST = openapi.list_of(openapi.record("Change", CHANGE), last=LAST)

_printed = lru_cache(maxsize=4_096)(plain_data)  # for dates and times, which rows share


class Prices(APIView):
    roles = READERS

    @extend_schema(
        operation_id="list_prices",
        parameters=[
            *(openapi.SERIES, openapi.FROM, openapi.TO),
            query("period", TEXT, "One delivery period, such as 2027-02-H1."),
            query("as_of", INSTANT, "The prices as they stood at this time."),
            *(openapi.LIMIT, openapi.CURSOR, openapi.formats("csv", "xlsx")),
        ],
        responses=openapi.listing(PRICE_LIST, sheets.CONTENT_TYPE) | openapi.UNCHANGED,
    )
    def get(self, request: Request) -> HttpResponseBase:
        """The latest revision of each price, by series, then date, then period."""
        reader = Reader(caller(request), timezone.now().date())
        asked = history.prices_asked(request, reader)
        format_ = replies.format_of(request, ("json", "csv", "xlsx"))
        shown = partial(_shown, reader)

        def reply() -> HttpResponseBase:
            if format_ == "xlsx":
                return history.as_workbook(request, reader, asked)
            if format_ == "csv":
                return replies.as_csv(list(FIELDS), map(shown, in_pages(asked)), demo_label())
            rest = asked.prices(after=api.cursor_of(request, Place))
            found = tuples(rest, api.limit_of(request) + 1)
            return api.page(request, found, key=lambda price: price.place, show=shown)

        return replies.unless_unchanged(request, [latest_stored(), _scope(reader)], reply)


class Changes(APIView):
    roles = READERS

    @extend_schema(
        operation_id="list_changes",
        parameters=[
            query("after", WHOLE | {"minimum": 0}, "The last sequence that you have, or 0."),
            *(openapi.SERIES, openapi.LIMIT, openapi.formats("csv")),
        ],
        responses=openapi.listing(CHANGE_LIST) | openapi.UNCHANGED,
    )
    def get(self, request: Request) -> HttpResponseBase:
        """Every new or corrected price, in the order in which it was stored."""
        reader = Reader(caller(request), timezone.now().date())
        codes = set(history.series_asked(request, reader))
        start = api.parameter(request, "after", api.whole_number) or 0
        # A lapsed subscriber keeps its place, so that it misses nothing once it is renewed.
        end, stored_at = latest_stored() if reader.series() else (0, None)
        found = stored_between(start, end, reader.prices(codes), codes, api.limit_of(request) + 1)

        def reply() -> HttpResponseBase:
            rows = ({"sequence": price.sequence} | _shown(reader, price) for price in found)
            if replies.format_of(request) == "csv":
                return replies.as_csv(list(CHANGE), rows, demo_label())
            return _page_of_changes(request, rows, max(start, end))

        return replies.unless_unchanged(request, [end, stored_at, _scope(reader)], reply)


def _page_of_changes(request: Request, rows: Iterator[dict[str, Any]], end: int) -> Response:
    results = list(islice(rows, api.limit_of(request)))
    if next(rows, None) is None:
        return Response({"results": results, "next": None, "last": end})
    last = results[-1]["sequence"]
    following = replace_query_param(request.build_absolute_uri(), "after", last)
    return Response({"results": results, "next": following, "last": last})


def _scope(reader: Reader) -> object:
    """Differs whenever what they may read does."""
    return repr(reader.prices()), reader.catalogue.version, reader.today


def _shown(reader: Reader, price: PriceRow) -> dict[str, Any]:
    row = price_row(price)
    row["date"], row["published_at"] = _printed(price.date), _printed(price.published_at)
    row["unit"] = reader.timeline.unit_on(price.series, price.date)
    return row
