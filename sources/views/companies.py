"""The list of companies, and each one's page."""

from datetime import datetime
from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import OVERSEERS, STAFF, Role
from sources import due, search, selectors
from sources.models import (
    Company,
    Outcome,
    Ownership,
    QuoteRuling,
    Status,
    Submitter,
    Suspension,
    Verification,
)
from sources.names import fold
from sources.services.access import record_viewing
from sources.standing import Standings, day_of

RECENT_ENTRIES = 10


@allow(*STAFF)
def companies(request: Request) -> HttpResponse:
    now = timezone.now()
    words = request.POST.get("words", "")  # posted, to keep names out of addresses
    rows = [row for row in _rows(now) if fold(words) in row["spellings"]]
    record_viewing(actor=request.user, now=now, what="companies", count=len(rows))
    context = {
        "rows": rows,
        "words": words,
        "awaiting": due.awaiting_approval(),
        "renewals": due.renewals_due(now),
        "leavers": due.leavers_without_successor(),
        "oversees": request.user.has_role(*OVERSEERS),
    }
    return render(request, "sources/companies.html", context)


@allow(*STAFF)
def company(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Company, pk=pk)
    if found.merged_into_id:
        return redirect("company", found.merged_into_id)
    return render(request, "sources/company.html", company_context(request, found))


def company_context(request: Request, company: Company) -> dict[str, Any]:
    """For sources/company.html, and for a higher layer's page that extends it."""
    now, ids = timezone.now(), selectors.merged_ids(company)
    standings = Standings(ids)
    everyone = selectors.current_companies().in_bulk()
    parents = {pk: standings.tree.parent(pk, day_of(now)) for pk in everyone}
    return {
        "company": company,
        "standing": standings.at(company.pk, now),
        "lapse_date": standings.lapse_date(company.pk),
        "owners": [everyone[pk] for pk in standings.tree.lineage(company.pk, day_of(now))[1:]],
        "subsidiaries": [everyone[pk] for pk, parent in parents.items() if parent == company.pk],
        "alike": selectors.lookalikes().get(company.pk, []),
        "awaiting": due.awaiting_approval().filter(company__in=ids),
        "contacts": selectors.contacts_of(company).select_related("successor"),
        "entries": search.communications(company=company).order_by("-pk")[:RECENT_ENTRIES],
        "submitters": Submitter.objects.filter(company__in=ids).select_related("user"),
        "oversees": request.user.has_role(*OVERSEERS),
        "suspends": request.user.has_role(Role.COMPLIANCE),
        **_history(ids),
    }


def _history(ids: list[int]) -> dict[str, Any]:
    decided = Verification.objects.filter(company__in=ids).exclude(outcome=Outcome.AWAITING)
    ownerships = Ownership.objects.filter(company__in=ids).select_related("parent")
    return {
        "verifications": decided.select_related("requested_by", "decided_by").order_by("-pk"),
        "suspensions": Suspension.objects.filter(company__in=ids).order_by("-pk"),
        "rulings": QuoteRuling.objects.filter(company__in=ids).order_by("-pk"),
        "ownerships": ownerships.order_by("-pk"),
    }


def _rows(now: datetime) -> list[dict[str, Any]]:
    everyone = selectors.current_companies().prefetch_related("merged").in_bulk()
    standings, alike = Standings(everyone), selectors.lookalikes()
    in_hand = {verification.company.survivor_id for verification in due.awaiting_approval()}
    rows: list[dict[str, Any]] = [
        {
            "company": company,
            "spellings": "".join(each.folded for each in [company, *company.merged.all()]),
            "standing": standings.at(pk, now),
            "lapse_date": standings.lapse_date(pk),
            "parent": everyone.get(standings.tree.parent(pk, day_of(now))),
            "alike": alike.get(pk, []),
            "in_hand": pk in in_hand,
        }
        for pk, company in everyone.items()
    ]
    return sorted(rows, key=lambda row: row["standing"].status != Status.PENDING)
