from typing import Any

from django.http.response import HttpResponseBase
from django.utils import timezone
from rest_framework.request import Request
from rest_framework.views import APIView

from accounts.api import caller
from catalogue.book import Catalogue, kind_of
from catalogue.definitions import Assessed, Series
from catalogue.labels import demo_label
from common import api, openapi, replies
from common.openapi import TEXT, field
from publishing.entitlements import READERS, Reader

FIELDS = {
    "code": field(TEXT, "What the other routes call it."),
    "name": TEXT,
    "kind": field(TEXT, "Whether it is assessed, calculated or a reference."),
    "unit": TEXT,
    "description": TEXT,
    "reports": {"type": "array", "items": TEXT, "description": "The reports that publish it."},
    "method": field(TEXT, "How it is assessed.", null=True),
    "region": field(TEXT, "The region at whose close it is assessed.", null=True),
    "basis_port": field(TEXT, "The port that it is assessed for.", null=True),
}


class SeriesList(APIView):
    roles = READERS

    @openapi.operation(
        operation_id="list_series",
        parameters=[openapi.LIMIT, openapi.CURSOR, openapi.formats("csv")],
        responses=openapi.listing(openapi.list_of(openapi.record("Series", FIELDS)))
        | openapi.UNCHANGED,
    )
    def get(self, request: Request) -> HttpResponseBase:
        """The series that you may read, by code."""
        reader = Reader(caller(request), timezone.now().date())
        catalogue, last = reader.catalogue, api.cursor_of(request, str) or ""
        listed = reader.series() & catalogue.live_series.keys()
        codes = sorted(code for code in listed if code > last)
        rows = [_described(catalogue.series[code], catalogue) for code in codes]

        def reply() -> HttpResponseBase:
            if replies.format_of(request) == "csv":
                return replies.as_csv(list(FIELDS), rows, demo_label())
            return api.page(request, rows, key=lambda row: row["code"], show=dict)

        return replies.unless_unchanged(request, rows, reply)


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
