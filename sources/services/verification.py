from collections.abc import Collection
from datetime import date, datetime

from accounts.access import require
from accounts.models import OVERSEERS, STAFF, Role, User
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Conflict, Forbidden, Refusal, required_text
from common.transactions import writing
from sources.models import Activity, Company, Outcome, Verification, VerificationPolicy
from sources.selectors import merged_ids, survivor
from sources.services.checks import one_of
from sources.services.companies import edit_company
from sources.standing import day_of

LONGEST_MONTHS = 60


@writing()
def request_verification(
    *,
    actor: User,
    now: datetime,
    company: Company,
    vouched_by: str,
    viability_check: str,
    activities: Collection[str],
    start_date: date,
    type: str = "",
) -> Verification:
    """A first verification or a renewal. `type` fills in that of a company which has none."""
    require(actor, *STAFF)
    company = survivor(company)
    if Verification.objects.filter(company__in=merged_ids(company), outcome=Outcome.AWAITING):
        raise Conflict(f"A verification of {company} already awaits approval.")
    policy = VerificationPolicy.current()
    _check_start(start_date, day_of(now), policy)
    if type and not company.type:
        _set_type(actor, now, company, type)
    verification = Verification(
        company=company,
        vouched_by=required_text(vouched_by, "Say who vouched for it.", field="vouched_by"),
        viability_check=required_text(
            viability_check, "Say how you checked that it is viable.", field="viability_check"
        ),
        activities=_activities(activities),
        start_date=start_date,
        lapse_date=policy.lapse_date(start_date),
        requested_by=actor,
        requested_at=now,
    )
    return ledger.save(verification, "verification.requested", actor=actor, now=now)


@writing()
def approve_verification(*, actor: User, now: datetime, verification: Verification) -> Verification:
    verification = _decide(actor, now, verification, Outcome.APPROVED)
    return ledger.save(verification, "verification.approved", actor=actor, now=now)


@writing()
def decline_verification(
    *, actor: User, now: datetime, verification: Verification, reason: str
) -> Verification:
    verification = _decide(actor, now, verification, Outcome.DECLINED)
    verification.decline_reason = reason = required_text(reason, "Say why you decline it.")
    return ledger.save(verification, "verification.declined", actor=actor, now=now, reason=reason)


@writing()
def set_verification_policy(
    *, actor: User, now: datetime, version: int, months: int, notice_days: int
) -> VerificationPolicy:
    """A verification keeps the lapse date that it was given when it was requested."""
    require(actor, Role.COMPLIANCE)
    policy = VerificationPolicy.current()
    if policy.version:
        policy = unchanged(policy, version)
    if not 1 <= months <= LONGEST_MONTHS:
        raise Refusal(f"Give a number from 1 to {LONGEST_MONTHS}.", field="months")
    if not 1 <= notice_days < 28 * months:
        message = f"Give a number from 1 to {28 * months - 1}, or a renewal would always be due."
        raise Refusal(message, field="notice_days")
    policy.months, policy.notice_days = months, notice_days
    return ledger.save(policy, "verification-policy.set", actor=actor, now=now)


def _decide(actor: User, now: datetime, verification: Verification, outcome: str) -> Verification:
    require(actor, *OVERSEERS)
    verification = Verification.objects.get(pk=verification.pk)
    if verification.outcome != Outcome.AWAITING:
        raise Conflict(f"{verification.decided_by} has already {verification.outcome} this.")
    if verification.requested_by_id == actor.pk:
        raise Forbidden("You asked for this verification, so someone else must decide on it.")
    verification.outcome, verification.decided_by, verification.decided_at = outcome, actor, now
    return verification


def _check_start(start_date: date, today: date, policy: VerificationPolicy) -> None:
    if start_date > today + policy.notice:
        message = f"Evidence ages, so start no more than {policy.notice_days} days from now."
        raise Refusal(message, field="start_date")
    if policy.lapse_date(start_date) <= today:
        message = f"A verification lasts {policy.term}, so one from that date has lapsed already."
        raise Refusal(message, field="start_date")


def _activities(activities: Collection[str]) -> list[str]:
    """Each may be given by its code or its label."""
    if not activities:
        raise Refusal("Choose at least one thing that it does in the market.", field="activities")
    codes = {label.lower(): code for code, label in Activity.choices}
    given = {codes.get(each.lower(), each) for each in activities}
    return sorted(one_of(each, Activity.values, field="activities") for each in given)


def _set_type(actor: User, now: datetime, company: Company, type: str) -> None:
    edit_company(
        actor=actor,
        now=now,
        company=company,
        version=company.version,
        name=company.name,
        type=type,
        aliases=company.aliases,
    )
