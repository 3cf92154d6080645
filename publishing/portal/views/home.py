from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from common.forms import refusal_as_message
from publishing.entitlements import READERS, Reader
from publishing.portal import watchlist
from publishing.portal.forms import SearchForm, WatchForm, report_choices
from publishing.portal.search import commentary_matching, series_matching
from publishing.selectors import document_of


@allow(*READERS)
def portal(request: Request) -> HttpResponse:
    reader = Reader(request.user, timezone.now().date())
    issues = reader.editions().filter(data_only=False).defer("inputs", "signatures")
    reports = []
    for report in reader.reports():
        edition = issues.filter(report=report.code).order_by("date", "revision").last()
        if edition or report.enabled:
            reports.append((report, edition, document_of(edition) if edition else None))
    names = {code: report.name for code, report in reader.catalogue.reports.items()}
    context = {
        "reports": reports,
        "watched": watchlist.watched(request.user, reader),
        "notices": [
            (each, names.get(each.report)) for each in reader.notices().order_by("-pk")[:5]
        ],
        "ending": [(each, names.get(each.report)) for each in reader.entitlements if each.trial],
        "readable": reader.series(),
    }
    return render(request, "publishing/portal/home.html", context)


@allow(*READERS)
def search(request: Request) -> HttpResponse:
    reader = Reader(request.user, timezone.now().date())
    form = SearchForm(request.GET)
    form.fields["report"].choices = report_choices(reader)  # type: ignore[attr-defined]
    context: dict[str, object] = {"form": form}
    if form.is_valid():
        text, report, until = (form.cleaned_data[name] for name in ("q", "report", "until"))
        found = Paginator(series_matching(reader, text, report), 50)
        hits, older = commentary_matching(reader, text, report, until)
        page = found.get_page(request.GET.get("page"))
        context |= {"text": text, "page": page, "hits": hits, "older": older}
    return render(request, "publishing/portal/search.html", context)


@allow(*READERS)
@require_POST
def watch(request: Request) -> HttpResponse:
    form = WatchForm(request.POST)
    if not form.is_valid():
        messages.error(request, "Choose the price to watch from its series' page.")
        return redirect("portal")
    service = watchlist.unwatch if form.cleaned_data.pop("remove") else watchlist.watch
    with refusal_as_message(request):
        service(actor=request.user, now=timezone.now(), **form.cleaned_data)
    return redirect("portal")
