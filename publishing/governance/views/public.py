"""No sign-in. Each is given only what may be published."""

from datetime import date, timedelta
from itertools import islice
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from accounts.addresses import address_of
from accounts.visitors import TooMany
from catalogue.book import Catalogue
from catalogue.differences import Difference, by_name, catalogue_of, differences
from catalogue.models import Change, Consultation
from catalogue.selectors import Catalogues, catalogue_on
from catalogue.timetable import is_scheduled
from common.forms import refusal_on
from methodology.reasons import EXCLUSIONS, HOLDS
from publishing.governance.consultations import receive_comment
from publishing.governance.forms import CommentForm
from publishing.governance.methodology import Methodology
from publishing.governance.record import runs
from publishing.governance.reviews import cycles
from publishing.models import Edition

DAYS_AHEAD, DATES_SHOWN = 370, 10


@login_not_required
def methodologies(request: HttpRequest) -> HttpResponse:
    today = timezone.now().date()
    catalogue = catalogue_on(today)
    context = {
        "methodologies": [Methodology(catalogue, each) for each in catalogue.enabled_reports],
        "open": Consultation.objects.filter(decided_at=None, closing_date__gte=today),
    }
    return render(request, "publishing/governance/methodologies.html", context)


@login_not_required
def methodology(request: HttpRequest, code: str) -> HttpResponse:
    today = timezone.now().date()
    catalogue = catalogue_on(today)
    report = catalogue.reports.get(code)
    if not (report and report.enabled):
        raise Http404
    listed = Change.objects.filter(listed__has_key=code).order_by("-effective_date", "-pk")
    latest = catalogue_on(date.max)
    changes = listed.values("effective_date", "listed", "consultation", "consultation__title")
    context = {
        "today": today,
        "report": report,
        "methodology": Methodology(catalogue, report),
        "shown": [catalogue.series[each] for each in report.shows],
        "exclusions": EXCLUSIONS.values(),
        "holds": HOLDS.values(),
        "changes": [(each, _named(each["listed"][code], latest)) for each in changes],
        "run": runs().get(code),
        "cycles": [each for each in cycles(today) if each.report.code == code],
    }
    return render(request, "publishing/governance/methodology.html", context)


def _named(listed: dict[str, Any], catalogue: Catalogue) -> dict[str, Any]:
    return listed | {"rows": by_name(map(Difference._make, listed["rows"]), catalogue)}


@login_not_required
def schedule(request: HttpRequest) -> HttpResponse:
    today, catalogues = timezone.now().date(), Catalogues()
    catalogue = catalogues.on(today)
    rows = [
        (
            Methodology(catalogue, report),
            _next_issues(catalogues, report.code, today),
            _holidays(catalogues, report.schedule.calendars, today),
        )
        for report in catalogue.enabled_reports
    ]
    return render(request, "publishing/governance/schedule.html", {"rows": rows})


def _next_issues(catalogues: Catalogues, code: str, today: date) -> list[date]:
    def is_issue(day: date) -> bool:
        catalogue = catalogues.on(day)
        report = catalogue.reports[code]
        years = (catalogue.calendars[each].last_year for each in report.schedule.calendars)
        covered = day.year <= min(years)
        return report.enabled and covered and is_scheduled(catalogue, report.schedule, day)

    out = set(Edition.objects.filter(report=code, date__gte=today).values_list("date", flat=True))
    days = (today + timedelta(days=ahead) for ahead in range(DAYS_AHEAD))
    return list(islice((day for day in days if day not in out and is_issue(day)), DATES_SHOWN))


def _holidays(
    catalogues: Catalogues, codes: tuple[str, ...], today: date
) -> list[tuple[date, str]]:
    calendars = catalogues.on(date.max).calendars
    listed = {day: name for code in codes for day, name in calendars[code].holidays.items()}
    ahead = (each for each in listed.items() if 0 <= (each[0] - today).days < DAYS_AHEAD)
    return sorted(each for each in ahead if each[0].weekday() < 5)


@login_not_required
def standards(request: HttpRequest) -> HttpResponse:
    return render(request, "publishing/governance/standards.html")


@login_not_required
def consultations(request: HttpRequest) -> HttpResponse:
    listed = Consultation.objects.select_related("change").order_by("-pk")
    context = {"consultations": listed, "today": timezone.now().date()}
    return render(request, "publishing/governance/consultations.html", context)


@login_not_required
def consultation(request: HttpRequest, pk: int) -> HttpResponse:
    found, now, status = get_object_or_404(Consultation, pk=pk), timezone.now(), 200
    sent = request.POST.copy() if request.method == "POST" else None
    form = CommentForm(sent)
    if sent and form.is_valid():
        with refusal_on(form):
            try:
                address = address_of(request)
                receive_comment(now=now, address=address, consultation=found, **form.cleaned_data)
            except TooMany as refusal:
                sent["ticket"], status = refusal.ticket, refusal.status
                raise
            messages.success(request, "Thank you. We have your comment.")
            return redirect("consultation", pk)
    public = found.comments.filter(confidential=False).order_by("pk")
    comments = public.values("pk", "name", "organisation", "text") if found.decided_at else ()
    context = {
        "consultation": found,
        "today": now.date(),
        "differences": by_name(differences(found.change), catalogue_of(found.change)),
        "comments": [(each, found.replies.get(str(each["pk"]))) for each in comments],
        "form": form if sent or found.takes_comments(now.date()) else None,
    }
    return render(request, "publishing/governance/consultation.html", context, status=status)
