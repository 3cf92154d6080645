from collections import defaultdict
from datetime import date
from typing import Any

from django.db.models import Max, Q, QuerySet
from django.http.response import HttpResponseBase
from django.urls import reverse
from django.utils import timezone
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse
from rest_framework.request import Request
from rest_framework.views import APIView

from accounts.api import caller
from catalogue.labels import demo_label
from common import api, openapi, replies
from common.openapi import DATE, INSTANT, TEXT, URL, WHOLE, field, query
from common.refusals import NotFound
from market_data.price_query import parse_as_of
from publishing import downloads
from publishing.entitlements import READERS, Reader
from publishing.formats import FORMATS
from publishing.models import Edition, IssueFile
from tabular.cells import parse_date

ENDINGS = (*FORMATS, downloads.MANIFEST, downloads.ZIP)
FIELDS = {
    "report": TEXT,
    "date": DATE,
    "revision": field(WHOLE, "1, and one more with each correction."),
    "published_at": field(INSTANT, "When this revision went out."),
}
FILES = field(
    openapi.record("Files", dict.fromkeys(ENDINGS, URL)) | {"additionalProperties": URL},
    f"Addresses that take the same token: {', '.join(ENDINGS)}, and any lists.",
)


class Issues(APIView):
    roles = READERS

    @openapi.operation(
        operation_id="list_issues",
        parameters=[
            query("report", TEXT, "Report codes, with commas between. Without it, all."),
            openapi.FROM,
            openapi.TO,
            query("as_of", INSTANT, "The issues as they stood at this time."),
            openapi.LIMIT,
            openapi.CURSOR,
            openapi.formats("csv"),
        ],
        responses=openapi.listing(
            openapi.list_of(openapi.record("Issue", FIELDS | {"files": FILES}))
        )
        | openapi.UNCHANGED,
    )
    def get(self, request: Request) -> HttpResponseBase:
        """The latest revision of each issue, oldest first."""
        editions = _asked(request, Reader(caller(request), timezone.now().date()))
        if cursor := api.cursor_of(request, tuple[date, str]):
            day, report = cursor
            editions = editions.filter(Q(date__gt=day) | Q(date=day, report__gt=report))
        # A later revision is always stored later.
        latest = (
            editions.values("date", "report").annotate(last=Max("pk")).order_by("date", "report")
        )
        as_csv = replies.format_of(request) == "csv"
        ids = [row["last"] for row in latest[: None if as_csv else api.limit_of(request) + 1]]

        def reply() -> HttpResponseBase:
            rows = _rows(request, ids)
            if as_csv:
                flat = (row | row["files"] for row in rows)
                return replies.as_csv([*FIELDS, *ENDINGS], flat, demo_label())
            return api.page(request, rows, key=lambda row: (row["date"], row["report"]), show=dict)

        newest = Edition.objects.filter(pk=max(ids, default=0)).values_list("published_at")
        return replies.unless_unchanged(request, [ids, newest.first()], reply)


def _asked(request: Request, reader: Reader) -> QuerySet[Edition]:
    reports = api.parameter(request, "report", api.codes)
    for code in sorted(set(reports or ()) - reader.catalogue.reports.keys()):
        raise NotFound(f"There is no report “{code}”. Leave it out to see yours.", field="report")
    filters = {
        "report__in": reports,
        "date__gte": api.parameter(request, "from", parse_date),
        "date__lte": api.parameter(request, "to", parse_date),
        "published_at__lte": api.parameter(request, "as_of", parse_as_of),
    }
    return reader.editions().filter(data_only=False, **{k: v for k, v in filters.items() if v})


def _rows(request: Request, ids: list[int]) -> list[dict[str, Any]]:
    endings = defaultdict(list)
    files = IssueFile.objects.filter(edition__in=ids).order_by("pk")
    for edition, ending in files.values_list("edition", "format"):
        endings[edition].append(ending)
    editions = Edition.objects.filter(pk__in=ids).order_by("date", "report")
    base, rows = request.build_absolute_uri(reverse("api-issues")), []
    for pk, *values in editions.values_list("pk", *FIELDS):
        row = dict(zip(FIELDS, values, strict=True))
        stem = f"{base}{row['report']}/{row['date']}/r{row['revision']}"
        row["files"] = {each: f"{stem}.{each}" for each in (*endings[pk], downloads.ZIP)}
        rows.append(row)
    return rows


class File(APIView):
    roles = READERS

    @openapi.operation(
        operation_id="download_issue",
        parameters=[
            OpenApiParameter("report", TEXT, "path", description="The report's code."),
            OpenApiParameter("on", DATE, "path", description="The issue's date."),
            OpenApiParameter("revision", WHOLE | {"minimum": 1}, "path"),
            OpenApiParameter("extension", TEXT, "path", description="A key of `files`."),
        ],
        responses={
            (200, "*/*"): OpenApiResponse({"description": "By its ending."}, "The file."),
            **openapi.UNCHANGED,
            **openapi.REFUSALS,
        },
    )
    def get(
        self, request: Request, report: str, on: date, revision: int, extension: str
    ) -> HttpResponseBase:
        """One file of one revision. It never changes. Take its address from `files`."""
        editions = Reader(caller(request), timezone.now().date()).editions().only(*FIELDS)
        missing = NotFound("There is no such file for you to read. issues/ lists yours.")
        if "\x00" in report + extension:
            raise missing
        edition = editions.filter(report=report, date=on, revision=revision).first()
        if edition is None:
            raise missing

        def reply() -> HttpResponseBase:
            if (content := downloads.content_of(edition, extension)) is None:
                raise missing
            return downloads.download_of(content, downloads.file_stem(edition), extension)

        return replies.unless_unchanged(request, edition.published_at, reply)
