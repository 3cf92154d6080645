"""What the command palette finds. It offers a person only what their roles can open."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from django.http import JsonResponse
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request
from accounts.models import STAFF, User
from closemark.navigation import MENU, address_for
from publishing.entitlements import READERS, Reader
from publishing.portal.search import series_matching
from sources.names import fold
from sources.selectors import current_companies

MOST_OF_A_KIND = 6
MOST_WORDS = 8
# Beside the menu's: a label, and its page.
PAGES = [
    ("Reminders", "reminders"),
    ("Contacts", "contacts"),
    ("Add a company", "add-company"),
    ("Log a call or message", "log-communication"),
    ("Track records", "track-records"),
    ("Import a file", "import"),
    ("Tenders", "tenders"),
    ("Open vessels", "openings"),
    ("Fleet", "fleet"),
    ("Bunkers", "bunkers"),
    ("Escalations", "escalations"),
    ("Complaints", "complaints"),
    ("Patterns", "patterns"),
    ("Spot checks", "spot-checks"),
    ("Training", "training"),
    ("Declarations", "declarations"),
    ("Audit trail", "audit"),
    ("Catalogue changes", "catalogue-changes"),
    ("Price alerts", "alerts"),
    ("Feeds", "feeds"),
    ("Add a person", "add-person"),
    ("Methodology", "methodologies"),
    ("Publishing schedule", "publishing-schedule"),
    ("API", "api-docs"),
    ("Your account", "account"),
]


class Found(NamedTuple):
    kind: str
    label: str
    url: str


@require_POST  # the words can name a source, so they stay out of addresses and logs
def search(request: Request) -> JsonResponse:
    user = request.user
    words = fold(request.POST.get("text", "")[:200].replace("\0", "")).split()[:MOST_WORDS]
    kinds = [_pages(user, words)]
    if user.has_role(*READERS):
        reader = Reader(user, timezone.now().date())
        if user.has_role(*STAFF):
            kinds += [_boards(reader, words), _markets(reader, words), _companies(words)]
        kinds.append(_series(reader, words))
    found = [each._asdict() for kind in kinds if words for each in islice(kind, MOST_OF_A_KIND)]
    return JsonResponse({"found": found})


def _matches(words: list[str], *names: str) -> bool:
    known_as = fold(" ".join(names))
    return all(word in known_as for word in words)


def _pages(user: User, words: list[str]) -> Iterator[Found]:
    for label, name, *_ in (*MENU, *PAGES):
        if _matches(words, label) and (url := address_for(user, name)):
            yield Found("Page", label, url)


def _boards(reader: Reader, words: list[str]) -> Iterator[Found]:
    for report in reader.catalogue.enabled_reports:
        if _matches(words, report.name, report.code, "board"):
            yield Found("Board", report.name, f"{reverse('today')}?report={report.code}")


def _markets(reader: Reader, words: list[str]) -> Iterator[Found]:
    for market in sorted(reader.catalogue.live_markets.values(), key=lambda each: len(each.name)):
        if _matches(words, market.name, market.code, *market.aliases):
            yield Found("Market", market.name, reverse("market-today", args=[market.code]))


def _companies(words: list[str]) -> Iterator[Found]:
    companies = current_companies()
    for word in words:
        companies = companies.filter(folded__contains=word)
    for company in companies[:MOST_OF_A_KIND]:
        yield Found("Company", company.name, reverse("company", args=[company.pk]))


def _series(reader: Reader, words: list[str]) -> Iterator[Found]:
    for series in series_matching(reader, " ".join(words)):
        yield Found("Price history", series.name, reverse("series", args=[series.code]))
