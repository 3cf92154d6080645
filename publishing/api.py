from datetime import date
from typing import Any

from django.db.models import Q
from django.utils import timezone
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api import caller
from catalogue.book import Catalogue, kind_of
from catalogue.definitions import Assessed, Series
from common import api
from common.refusals import Forbidden
from market_data.price_query import PriceQuery, parse_as_of, price_row
from publishing.entitlements import READERS, Reader
from tabular.cells import parse_date, parse_period


class SeriesList(APIView):
    roles = READERS

    def get(self, request: Request) -> Response:
        reader = Reader(caller(request), timezone.now().date())
        catalogue, after = reader.catalogue, api.cursor_of(request, str) or ""
        codes = sorted(code for code in reader.series() & catalogue.series.keys() if code > after)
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


class Prices(APIView):
    roles = READERS

    def get(self, request: Request) -> Response:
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
        if cursor := api.cursor_of(request, tuple[str, date, str]):
            prices = prices.filter(_after(*cursor))
        found = list(prices[: api.limit_of(request) + 1])
        return api.page(
            request, found, key=lambda each: (each.series, each.date, each.period), show=price_row
        )


def _after(series: str, day: date, period: str) -> Q:
    later_in_series = Q(date__gt=day) | Q(date=day, period__gt=period)
    return Q(series__gte=series) & (Q(series__gt=series) | later_in_series)
