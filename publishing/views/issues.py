"""What subscribers read. An issue that they may not read looks like one that does not exist."""

from datetime import date

from django.db.models import QuerySet
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import Role
from common.paging import newest_first
from publishing import downloads
from publishing.entitlements import READERS, Reader
from publishing.formats import FORMATS
from publishing.models import Edition
from publishing.portal.forms import ArchiveForm, report_choices
from publishing.selectors import document_of, standing


@allow(*READERS)
def listing(request: Request) -> HttpResponse:
    reader = Reader(request.user, timezone.now().date())
    form, editions = ArchiveForm(request.GET), reader.editions()
    form.fields["report"].choices = report_choices(reader)  # type: ignore[attr-defined]
    if not form.is_valid():
        editions = editions.none()
    elif report := form.cleaned_data["report"]:
        editions = editions.filter(report=report)
    # Not `dates()`, which on SQLite calls Python for every edition.
    days = editions.values_list("date", flat=True).distinct()
    months = sorted({day.replace(day=1) for day in days}, reverse=True)
    offered = ((f"{month:%Y-%m}", f"{month:%B %Y}") for month in months)
    form.fields["month"].widget.choices = [("", "Latest"), *offered]
    if month := form.cleaned_data.get("month"):
        editions = editions.filter(date__range=month)
    # Paged by first editions, so that correcting an old issue does not bring it to the top.
    firsts = editions.filter(revision=1, data_only=False).only("report", "date")
    page = newest_first(request, firsts, size=30)
    near = standing(editions).filter(date__in={each.date for each in page.rows})
    latest = {(each.report, each.date): each for each in near.defer("inputs", "signatures")}
    listed = (latest[each.report, each.date] for each in page.rows)
    between = editions.filter(data_only=True, revision=1).order_by("-date") if month else None
    context = {
        "form": form,
        "page": page,
        "issues": [(edition, document_of(edition)) for edition in listed],
        "between": between.values_list("report", "date") if between is not None else [],
        "formats": FORMATS,
    }
    return render(request, "publishing/issues.html", context)


@allow(*READERS)
def issue(request: Request, report: str, on: date, revision: int | None = None) -> HttpResponse:
    editions = _editions(request, report).filter(data_only=False)
    edition = _revision(editions, on, revision)
    revisions = list(
        editions.filter(date=on).order_by("revision").values_list("revision", flat=True)
    )
    files = edition.files.exclude(format=downloads.MANIFEST).order_by("pk")
    dates = editions.values_list("date", flat=True)
    context = {
        "edition": edition,
        "document": document_of(edition),
        "formats": files.values_list("format", flat=True),
        "earlier": dates.filter(date__lt=on).order_by("-date").first(),
        "later": dates.filter(date__gt=on).order_by("date").first(),
        "revisions": revisions,
        "superseded": edition.revision < revisions[-1],
        "is_editor": request.user.has_role(Role.EDITOR),
        "readable": Reader(request.user, timezone.now().date()).series(),
    }
    return render(request, "publishing/issue.html", context)


@allow(*READERS)
def download(
    request: Request, report: str, on: date, extension: str, revision: int | None = None
) -> HttpResponse:
    edition = _revision(_editions(request, report), on, revision)
    content = downloads.content_of(edition, extension)
    if content is None:
        raise Http404
    return downloads.download_of(content, downloads.file_stem(edition), extension)


def _editions(request: Request, report: str) -> QuerySet[Edition]:
    if not report.isprintable():
        raise Http404
    return Reader(request.user, timezone.now().date()).editions().filter(report=report)


def _revision(editions: QuerySet[Edition], on: date, revision: int | None) -> Edition:
    """The latest, unless one is asked for."""
    found = editions.filter(date=on).defer("inputs").order_by("revision")
    edition = (found if revision is None else found.filter(revision=revision)).last()
    if edition is None:
        raise Http404
    return edition
