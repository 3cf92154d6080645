from collections import defaultdict
from datetime import date

from django.conf import settings
from django.contrib import messages
from django.db.models import Count, QuerySet
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import OVERSEERS, Role
from common.forms import refusal_as_message
from common.paging import newest_first
from publishing.mailing import queueing
from publishing.mailing.message import attached_formats, body_of
from publishing.models import Delivery, Edition, Letter

State = Delivery.State


@allow(*OVERSEERS)
def mailings(request: Request) -> HttpResponse:
    mailed = Edition.objects.filter(pk__in=Letter.objects.values("edition"))
    page = newest_first(request, mailed.defer("inputs", "document"), 50)
    counts: dict[int, dict[str, int]] = defaultdict(lambda: dict.fromkeys(State.values, 0))
    found = Delivery.objects.filter(letter__edition__in=page.rows)
    for pk, state, count in found.values_list("letter__edition", "state").annotate(Count("pk")):
        counts[pk][state] = count
    rows = [(each, counts[each.pk]) for each in page.rows]
    context = {"page": page, "rows": rows, "states": State.labels, "sends": settings.SENDS_EMAIL}
    return render(request, "publishing/mailing/mailings.html", context)


@allow(*OVERSEERS)
def deliveries(request: Request, report: str, on: date) -> HttpResponse:
    if not Edition.objects.filter(report=report, date=on).exists():
        raise Http404
    found, state = _deliveries(report, on), request.GET.get("state", "")
    shown = found.filter(state=state) if state in State.values else found
    shown = shown.select_related("user__organisation", "letter").defer("letter__text")
    context = {
        "report": report,
        "on": on,
        "state": state,
        "counts": dict(found.values_list("state").annotate(Count("pk")).order_by("state")),
        "page": newest_first(request, shown),
        "may_resend": request.user.has_role(Role.EDITOR),
    }
    return render(request, "publishing/mailing/deliveries.html", context)


@allow(*OVERSEERS)
def delivery(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Delivery, pk=pk)
    letter = found.letter
    # Those who set prices see a customer's level only where there is no mail server to try.
    private = letter.alert_id and found.state != State.KEPT
    context = {
        "delivery": found,
        "edition": letter.edition,
        "body": "" if private else body_of(letter, "(a link that only the recipient sees)"),
        "attached": attached_formats(letter),
    }
    return render(request, "publishing/mailing/delivery.html", context)


@allow(Role.EDITOR)
@require_POST
def resend(request: Request, pk: int) -> HttpResponse:
    edition = get_object_or_404(Delivery, pk=pk).letter.edition
    with refusal_as_message(request):
        queueing.resend(actor=request.user, now=timezone.now(), edition=edition, only=pk)
        messages.success(request, "It will be sent again.")
    return redirect("deliveries", edition.report, edition.date)


@allow(Role.EDITOR)
@require_POST
def resend_all(request: Request, report: str, on: date) -> HttpResponse:
    failed = _deliveries(report, on).filter(state=State.FAILED)
    with refusal_as_message(request):
        count = sum(
            queueing.resend(actor=request.user, now=timezone.now(), edition=edition)
            for edition in Edition.objects.filter(pk__in=failed.values("letter__edition"))
        )
        messages.success(request, f"{count} will be sent again.")
    return redirect("deliveries", report, on)


def _deliveries(report: str, on: date) -> QuerySet[Delivery]:
    return Delivery.objects.filter(letter__edition__report=report, letter__edition__date=on)
