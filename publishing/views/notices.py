from django.db.models import F
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request, allow
from common.paging import newest_first
from publishing.entitlements import READERS, Reader


@allow(*READERS)
def listing(request: Request) -> HttpResponse:
    reader = Reader(request.user, timezone.now().date())
    found = reader.notices().annotate(
        revision=F("edition__revision"), data_only=F("edition__data_only")
    )
    page = newest_first(request, found, size=50)
    names = {code: report.name for code, report in reader.catalogue.reports.items()}
    rows = [(each, names.get(each.report, each.report)) for each in page.rows]
    return render(request, "publishing/corrections/notices.html", {"page": page, "rows": rows})
