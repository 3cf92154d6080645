from datetime import date
from typing import Any

from django.db.models import QuerySet
from django.http import StreamingHttpResponse
from django.utils import timezone
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api import caller
from catalogue.book import Catalogue, kind_of
from catalogue.definitions import Assessed, Series
from catalogue.selectors import this_desk
from common import api
from common.refusals import Forbidden
from common.spreadsheets import csv_lines
from market_data.models import Price
from market_data.price_query import PriceQuery, after, in_pages, parse_as_of, price_row
from publishing.entitlements import READERS, Reader
from tabular.cells import parse_date, parse_period


class SeriesList(APIView):
    roles = READERS

    def get(self, request: Request) -> Response:
        reader = Reader(caller(request), timezone.now().date())
        catalogue, last = reader.catalogue, api.cursor_of(request, str) or ""
        listed = reader.series() & catalogue.live_series.keys()
        codes = sorted(code for code in listed if code > last)
        found = [catalogue.series[code] for code in codes]
        return api.page(
            request,
            found,
            key=lambda each: each.code,
            show=lambda each: _described(each, catalogue),
        )


def _described(series: Series, catalogue: Catalogue) -> dict[str, Any]:
    assessed = series if isinstance(series, Assessed) else None
    return {
        "code": series.code,
        "name": series.name,
        "kind": kind_of(series),
        "unit": series.unit,
        "description": series.description,
        "reports": [report.code for report in catalogue.reports_with(series.code)],
        "method": assessed and assessed.rules.method,
        "region": assessed and assessed.region,
        "basis_port": assessed and assessed.rules.basis_port,
    }


class Csv(JSONRenderer):
    """Lets a client ask for CSV. The view streams the rows itself, so this only prints errors."""

    media_type = "text/csv"
    format = "csv"


class Prices(APIView):
    roles = READERS
    renderer_classes = [JSONRenderer, Csv]

    def get(self, request: Request) -> Response | StreamingHttpResponse:
        reader = Reader(caller(request), timezone.now().date())
        codes = api.parameter(request, "series", api.codes) or []
        for code in set(codes) - reader.series():
            reader.catalogue.find_series(code)
            raise Forbidden(f"Your subscription does not cover {code}.", field="series")
        query = PriceQuery(
            series=codes,
            start=api.parameter(request, "from", parse_date),
            end=api.parameter(request, "to", parse_date),
            period=api.parameter(request, "period", parse_period),
            as_of=api.parameter(request, "as_of", parse_as_of),
        )
        prices = query.prices().filter(reader.prices(set(codes)))
        if isinstance(request.accepted_renderer, Csv):
            return _as_csv(prices)
        if cursor := api.cursor_of(request, tuple[str, date, str]):
            prices = after(prices, *cursor)
        found = list(prices[: api.limit_of(request) + 1])
        return api.page(
            request, found, key=lambda each: (each.series, each.date, each.period), show=price_row
        )


def _as_csv(prices: QuerySet[Price]) -> StreamingHttpResponse:
    """Not paged, since a spreadsheet cannot follow a cursor."""
    desk = this_desk()
    label = {"label": desk.demo_label} if desk and desk.is_demo else {}
    rows = ([*(price_row(price) | label).values()] for price in in_pages(prices))
    lines = csv_lines([*price_row(Price()), *label], rows)
    return StreamingHttpResponse(lines, content_type="text/csv; charset=utf-8")
