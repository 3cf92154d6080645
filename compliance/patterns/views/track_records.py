from datetime import timedelta
from operator import attrgetter
from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF
from compliance.patterns.track_record import TrackRecord, track_record, track_records
from sources.models import Company
from sources.services.access import record_viewing

COLUMNS = {
    "reports": "Reports",
    "error_share": "Errors",
    "excluded_share": "Excluded",
    "late_share": "Late",
    "usual_delay": "Median delay",
    "usual_reply": "Median reply",
}


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    now = timezone.now()
    records = track_records(now)
    order = request.GET.get("order", "reports")
    column = order.removeprefix("-")
    if column in COLUMNS:
        records = _sorted(records, column, descending=order == column)
    record_viewing(actor=request.user, now=now, what="track records", count=len(records))
    context = {"rows": list(map(_shown, records)), "columns": COLUMNS, "order": order}
    return render(request, "compliance/patterns/track_records.html", context | {"column": column})


@allow(*STAFF)
def panel(request: Request, pk: int) -> HttpResponse:
    """A fragment of a company's page."""
    record = track_record(get_object_or_404(Company, pk=pk), timezone.now())
    return render(request, "compliance/patterns/track_record.html", _shown(record))


def _sorted(records: list[TrackRecord], column: str, *, descending: bool) -> list[TrackRecord]:
    """Those with no figure come last either way."""
    figure = attrgetter(column)
    known = sorted((r for r in records if figure(r) is not None), key=figure, reverse=descending)
    return known + [record for record in records if figure(record) is None]


def _shown(record: TrackRecord) -> dict[str, Any]:
    return {
        "record": record,
        "errors": _share(record.errors, record.error_share),
        "excluded": _share(record.excluded, record.excluded_share),
        "late": _share(record.late, record.late_share),
        "delay": _length(record.usual_delay),
        "reply": _length(record.usual_reply),
    }


def _share(count: int, share: float | None) -> str:
    return "n/a" if share is None else f"{count} ({share:.0%})"


def _length(time: timedelta | None) -> str:
    if time is None:
        return "n/a"
    hours, minutes = divmod(time // timedelta(minutes=1), 60)
    return f"{hours} h {minutes} min" if hours else f"{minutes} min"
