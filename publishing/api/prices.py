from collections.abc import Iterable, Iterator
from itertools import chain, islice

from django.db.models import Q
from django.http import StreamingHttpResponse
from django.http.response import HttpResponseBase
from django.utils import timezone
from orjson import Fragment
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from accounts.api import caller
from catalogue.labels import demo_label
from common import api, long_downloads, openapi, replies
from common.json_rows import as_objects
from common.long_downloads import LongDownload
from common.openapi import DATE, DECIMAL, INSTANT, TEXT, WHOLE, field, query
from market_data.models import Origin
from market_data.price_query import PAGE, Place, latest_stored, place_of, stored_between
from market_data.price_text import Printed
from publishing.api.asking import prices_asked, series_asked, with_units
from publishing.api.workbook import as_workbook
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

TEXTS = ("series", "period", "key", "note", "unit")


class Prices(APIView):
    roles = READERS

    @openapi.operation(
        operation_id="list_prices",
        parameters=[
            openapi.SERIES,
            openapi.FROM,
            openapi.TO,
            query("period", TEXT, "One delivery period, such as 2027-02-H1."),
            query("as_of", INSTANT, "The prices as they stood at this time."),
            openapi.LIMIT,
            openapi.CURSOR,
            openapi.formats("csv", "xlsx"),
        ],
        responses=openapi.listing(PRICE_LIST, sheets.CONTENT_TYPE) | openapi.UNCHANGED,
    )
    def get(self, request: Request) -> HttpResponseBase:
        """The latest revision of each price, by series, then date, then period."""
        reader = Reader(caller(request), timezone.now().date())
        asked = prices_asked(request, reader)
        format_ = replies.format_of(request, ("json", "csv", "xlsx"))

        def reply() -> HttpResponseBase:
            if format_ == "xlsx":
                return as_workbook(request, reader, asked)
            if format_ == "csv":
                pages = (with_units(reader, page) for page in asked.pages())
                return _as_csv(FIELDS, pages, long=asked.exceeds(long_downloads.FROM_ROWS))
            limit = api.limit_of(request)
            found = asked.page(limit + 1, after=api.cursor_of(request, Place))
            results = Fragment(as_objects(FIELDS, with_units(reader, found[:limit])))
            return Response({"results": results, "next": api.following(request, found, place_of)})

        state = [latest_stored(), _scope(reader, asked.allowed)]
        return replies.unless_unchanged(request, state, reply)


class Changes(APIView):
    roles = READERS

    @openapi.operation(
        operation_id="list_changes",
        parameters=[
            query("after", WHOLE | {"minimum": 0}, "The last sequence that you have, or 0."),
            openapi.SERIES,
            openapi.LIMIT,
            openapi.formats("csv"),
        ],
        responses=openapi.listing(CHANGE_LIST) | openapi.UNCHANGED,
    )
    def get(self, request: Request) -> HttpResponseBase:
        """Every new or corrected price, in the order in which it was stored."""
        reader = Reader(caller(request), timezone.now().date())
        codes = set(series_asked(request, reader))
        start = api.parameter(request, "after", api.whole_number) or 0
        # A lapsed subscriber keeps its place, so that it misses nothing once it is renewed.
        end, stored_at = latest_stored() if reader.series() else (0, None)
        as_csv = replies.format_of(request) == "csv"
        size = PAGE if as_csv else api.limit_of(request) + 1
        allowed = reader.prices(codes)
        found = stored_between(start, end, allowed, codes, size)

        def reply() -> HttpResponseBase:
            pages = (_as_changes(reader, page) for page in found)
            if as_csv:
                return _as_csv(CHANGE, pages, long=end - start > long_downloads.FROM_ROWS)
            return _page_of_changes(request, chain.from_iterable(pages), max(start, end))

        return replies.unless_unchanged(request, [end, stored_at, _scope(reader, allowed)], reply)


def _as_changes(reader: Reader, page: list[Printed]) -> list[Printed]:
    return [(sequence, *row, unit) for *row, sequence, unit in with_units(reader, page)]


def _page_of_changes(request: Request, rows: Iterator[Printed], end: int) -> Response:
    found = list(islice(rows, api.limit_of(request)))
    results = Fragment(as_objects(CHANGE, found))
    if next(rows, None) is None:
        return Response({"results": results, "next": None, "last": end})
    last = found[-1][0]
    following = replace_query_param(request.build_absolute_uri(), "after", last)
    return Response({"results": results, "next": following, "last": last})


def _as_csv(
    columns: Iterable[str], pages: Iterator[list[Printed]], *, long: bool
) -> StreamingHttpResponse:
    chunks = replies.pages_as_csv(list(columns), pages, demo_label(), texts=TEXTS)
    return StreamingHttpResponse(LongDownload(chunks) if long else chunks, replies.CSV)


def _scope(reader: Reader, allowed: Q) -> object:
    """Differs whenever what they may read of it does."""
    return repr(allowed), reader.catalogue.version, reader.today
