"""Suspending a source, and disregarding its quotes."""

from datetime import UTC, date, datetime, time

from django.db.models import QuerySet

from accounts.access import require
from accounts.models import OVERSEERS, Role, User
from audit import ledger
from common.refusals import Conflict, required_text
from common.transactions import writing
from sources.models import Company, QuoteRuling, Suspension
from sources.selectors import merged_ids, survivor
from sources.services.checks import not_ahead


@writing()
def suspend(
    *, actor: User, now: datetime, company: Company, reason: str, start_date: date | None = None
) -> Suspension:
    """From now, or from the start of a day that has begun."""
    require(actor, Role.COMPLIANCE)
    reason = required_text(reason, "Say why it is suspended.")
    company = survivor(company)
    if _open_suspensions(company):
        raise Conflict(f"{company} is already suspended.")
    start_at = now
    if start_date:
        not_ahead(start_date, now)
        start_at = datetime.combine(start_date, time.min, UTC)
    suspension = Suspension(company=company, start_at=start_at, reason=reason)
    return ledger.save(suspension, "company.suspended", actor=actor, now=now, reason=reason)


@writing()
def reinstate(*, actor: User, now: datetime, company: Company, reason: str) -> None:
    """Its verifications decide its status again. What it said while suspended stays out."""
    require(actor, Role.COMPLIANCE)
    reason = required_text(reason, "Say why it is reinstated.")
    suspensions = _open_suspensions(company)
    if not suspensions:
        raise Conflict(f"{company} is not suspended.")
    for suspension in suspensions:
        suspension.end_at, suspension.end_reason = now, reason
        ledger.save(suspension, "company.reinstated", actor=actor, now=now, reason=reason)


@writing()
def disregard_quotes(
    *, actor: User, now: datetime, company: Company, start_date: date, reason: str
) -> None:
    require(actor, *OVERSEERS)
    reason = required_text(reason, "Say which quote it refused to deal at.")
    ruling = QuoteRuling(
        company=survivor(company), disregarded=True, start_date=start_date, reason=reason
    )
    ledger.save(ruling, "company.quotes-disregarded", actor=actor, now=now, reason=reason)


@writing()
def restore_quotes(
    *, actor: User, now: datetime, company: Company, start_date: date, reason: str
) -> None:
    require(actor, *OVERSEERS)
    reason = required_text(reason, "Say why its quotes count again.")
    rulings = QuoteRuling.objects.filter(company__in=merged_ids(company), disregarded=True)
    ruled_on = sorted(set(rulings.values_list("company", flat=True)))
    if not ruled_on:
        raise Conflict(f"The quotes of {company} have never been disregarded.")
    for pk in ruled_on:
        ruling = QuoteRuling(company_id=pk, disregarded=False, start_date=start_date, reason=reason)
        ledger.save(ruling, "company.quotes-restored", actor=actor, now=now, reason=reason)


def _open_suspensions(company: Company) -> QuerySet[Suspension]:
    return Suspension.objects.filter(company__in=merged_ids(company), end_at=None)
