from collections.abc import Iterator
from typing import Any

from django.http import HttpResponse
from django.utils import timezone

from accounts.access import Request, allow
from common.forms import refusal_on
from common.templatetags.desk import price
from publishing.downloads import csv_download
from publishing.entitlements import READERS
from publishing.portal.forms import SettlementForm
from publishing.portal.lines import period_label
from publishing.portal.settlement import Settlement
from publishing.portal.views.subject import Subject

COLUMNS = ("series", "date", "period", "status", "value", "unit", "revision", "note")


@allow(*READERS)
def settlement(request: Request, series: str, download: bool = False) -> HttpResponse:
    subject, form = Subject(request, series), SettlementForm(request.GET)
    form.offer_periods(subject.periods())
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        with refusal_on(form):
            period, as_of = form.cleaned_data["period"], form.cleaned_data["as_of"]
            start, end = form.dates(subject.end(period))
            found = Settlement(
                subject.reader,
                subject.series,
                period=period,
                start=start,
                end=end,
                now=timezone.now(),
                as_of=as_of,
            )
            if download:
                name = f"{found.series.code}-average-{start:%Y%m%d}-{end:%Y%m%d}"
                return csv_download(name, COLUMNS, _rows(found))
            form.offer_periods([*found.periods, *subject.periods()])
            context |= {"settlement": found, "period": period_label(period)}
    return subject.show("settlement", context)


def _rows(found: Settlement) -> Iterator[tuple[object, ...]]:
    """The average leads, with all that qualifies it."""
    code, unit = found.series.code, found.unit
    words = [f"Days used from {found.start} to {found.end}: {found.used}.", *found.warnings()]
    words += [f"As of {found.as_of.isoformat()}."] if found.as_of else []
    yield code, None, found.period or "front", "average", found.value, unit, None, " ".join(words)
    for day in found.days:
        period, value, revision = (
            getattr(day.price, name, None) for name in ("period", "value", "revision")
        )
        yield code, day.date, period, str(day.status), value, unit, revision, day.note
    for each in found.revisions:
        new, status = each.new, "correction" if each.counted else "later correction"
        note = (
            f"Was {price(each.old.value)} until {new.published_at:%Y-%m-%d %H:%M} UTC. "
            f"Average before: {price(each.before)}; after: {price(each.after)}."
        )
        yield code, new.date, new.period, status, new.value, unit, new.revision, note
