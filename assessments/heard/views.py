"""The box's requests. All that carry words are POSTs, to keep them out of addresses and logs."""

from zoneinfo import ZoneInfo

from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import RECORDERS
from assessments.board.figures import figures_of
from assessments.evidence.without import proposals_without
from assessments.heard.drafts import Conversation
from assessments.heard.services import record_heard
from assessments.market import State
from assessments.selectors import market_of
from common.refusals import REFUSALS, Refusal
from market_data.heard.chat import Message, messages_in
from sources.models import Company, Contact
from sources.selectors import current_companies

LONGEST_CHAT = 300
UNPROCESSABLE = 422


@allow(*RECORDERS)
def contacts(request: Request) -> HttpResponse:
    staying = Contact.objects.filter(Q(end_date=None) | Q(end_date__gte=timezone.now().date()))
    context = {
        "contacts": staying.select_related("company__merged_into").order_by("name"),
        "companies": current_companies(),
    }
    return render(request, "assessments/heard/contacts.html", context)


@allow(*RECORDERS)
def preview(request: Request) -> HttpResponse:
    conversation = Conversation(_who(request), timezone.now(), _zone(request))
    context = {
        "draft": conversation.draft(_message(request)),
        "catalogue": conversation.listener.vocabulary.catalogue,
    }
    return render(request, "assessments/heard/reading.html", context)


@allow(*RECORDERS)
def chat(request: Request) -> HttpResponse:
    messages = messages_in(request.POST.get("text", ""))
    if len(messages) > LONGEST_CHAT:
        return _refused(request, Refusal(f"Paste at most {LONGEST_CHAT} lines at a time."))
    conversation = Conversation(_who(request), timezone.now(), _zone(request))
    context = {
        "drafts": [conversation.draft(each) for each in messages],
        "catalogue": conversation.listener.vocabulary.catalogue,
    }
    return render(request, "assessments/heard/drafts.html", context)


@allow(*RECORDERS)
def record(request: Request) -> HttpResponse:
    now, message = timezone.now(), _message(request)
    try:
        observations = record_heard(
            actor=request.user,
            now=now,
            message=message,
            who=_who(request),
            key=request.POST.get("key", ""),
            zone=_zone(request),
        )
    except REFUSALS as error:
        return _refused(request, error)
    market = market_of(observations[0], now)
    figures = figures_of(market)
    before = [figure.proposal for figure in figures]
    if market.state != State.PUBLISHED:
        before = list(proposals_without(market, [each.pk for each in observations]))
    context = {
        "text": message.text,
        "market": market,
        "rows": [(each, market.screened(each)) for each in observations],
        "figures": list(zip(figures, before, strict=True)),
    }
    return render(request, "assessments/heard/recorded.html", context)


def _refused(request: Request, error: Exception) -> HttpResponse:
    return render(request, "assessments/heard/refused.html", {"error": error}, status=UNPROCESSABLE)


def _message(request: Request) -> Message:
    names = ("text", "speaker", "stamp", "original")
    return Message(*(request.POST.get(name, "") for name in names))


def _who(request: Request) -> Company | Contact | None:
    kind, _, pk = request.POST.get("who", "").partition(":")
    if not (pk.isdecimal() and len(pk) < 19):
        return None
    if kind == "contact":
        return get_object_or_404(Contact, pk=pk)
    return get_object_or_404(Company, pk=pk)


def _zone(request: Request) -> str:
    try:
        return ZoneInfo(request.POST.get("zone", "UTC")).key
    except (KeyError, ValueError, OSError):
        return "UTC"
