"""What subscribers read. An issue that they may not read looks like one that does not exist."""

from datetime import date

import msgspec
from django.db.models import QuerySet
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import content_disposition_header

from accounts.access import Request, allow
from common.paging import newest_first
from publishing import downloads
from publishing.document import Document
from publishing.entitlements import READERS, Reader
from publishing.formats import FORMATS
from publishing.models import Edition


@allow(*READERS)
def listing(request: Request) -> HttpResponse:
    reader = Reader(request.user, timezone.now().date())
    page = newest_first(request, reader.editions().defer("inputs", "signatures"), size=30)
    issues = [(edition, _document(edition)) for edition in page.rows]
    context = {"page": page, "issues": issues, "formats": FORMATS}
    return render(request, "publishing/issues.html", context)


@allow(*READERS)
def issue(request: Request, report: str, on: date) -> HttpResponse:
    editions = _editions(request, report)
    edition = _latest(editions, on)
    files = edition.files.exclude(format=downloads.MANIFEST).order_by("pk")
    dates = editions.values_list("date", flat=True)
    context = {
        "edition": edition,
        "document": _document(edition),
        "formats": files.values_list("format", flat=True),
        "earlier": dates.filter(date__lt=on).order_by("-date").first(),
        "later": dates.filter(date__gt=on).order_by("date").first(),
    }
    return render(request, "publishing/issue.html", context)


@allow(*READERS)
def download(request: Request, report: str, on: date, extension: str) -> HttpResponse:
    edition = _latest(_editions(request, report), on)
    content = downloads.content_of(edition, extension)
    if content is None:
        raise Http404
    return download_of(content, downloads.file_stem(edition), extension)


def download_of(content: bytes, name: str, extension: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{name}.{extension}")
    headers = {"Content-Disposition": disposition}
    return HttpResponse(content, content_type=downloads.content_type(extension), headers=headers)


def _editions(request: Request, report: str) -> QuerySet[Edition]:
    return Reader(request.user, timezone.now().date()).editions().filter(report=report)


def _latest(editions: QuerySet[Edition], on: date) -> Edition:
    edition = editions.filter(date=on).defer("inputs").order_by("revision").last()
    if edition is None:
        raise Http404
    return edition


def _document(edition: Edition) -> Document:
    return msgspec.json.decode(edition.document, type=Document)
