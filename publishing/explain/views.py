"""“Why this price?” One that the reader may not see looks like one that does not exist."""

from datetime import date

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from catalogue.selectors import catalogue_on
from market_data.models import Price
from publishing.entitlements import READERS, Reader
from publishing.explain.corrected import corrections_behind, reworded
from publishing.explain.explanation import explain
from publishing.explain.frozen import Provenance


@allow(*READERS)
def why(request: Request, series: str, on: date) -> HttpResponse:
    if not series.isprintable():
        raise Http404
    reader = Reader(request.user, timezone.now().date())
    allowed = Price.objects.filter(reader.prices({series}), series=series, date=on)
    prices = list(allowed.order_by("sequence"))
    periods = list(dict.fromkeys(price.period for price in prices))
    period = request.GET.get("period", periods[0] if periods else "")
    revisions = [price for price in prices if price.period == period]
    price = _revision(revisions, request.GET.get("revision"))
    frozen = Provenance().of(price)
    staff = request.user.has_role(*STAFF)
    catalogue = frozen.catalogue if frozen else catalogue_on(on)
    context: dict[str, object] = {
        "price": price,
        "series": catalogue.series.get(series) or reader.catalogue.series.get(series),
        "periods": periods,
        "revisions": revisions,
        "latest": revisions[-1],
        "may_correct": request.user.has_role(Role.EDITOR),
        "may_pack": request.user.has_role(Role.COMPLIANCE, Role.EDITOR),
    }
    if frozen:
        context["corrections"] = corrections = corrections_behind(revisions, reader)
        context["reworded"] = reworded(price, revisions, corrections)
        context["why"] = explain(price, frozen, reader, staff=staff)
        if reader.editions().filter(pk=frozen.edition.pk).exists():
            context["edition"] = frozen.edition
            context["report"] = catalogue.reports[frozen.edition.report]
    return render(request, "publishing/explain/why.html", context)


def _revision(revisions: list[Price], wanted: str | None) -> Price:
    found = [price for price in revisions if wanted in (None, str(price.revision))]
    if not found:
        raise Http404
    return found[-1]
