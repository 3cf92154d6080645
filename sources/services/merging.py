from datetime import datetime

from accounts.access import require
from accounts.models import OVERSEERS, Role, User
from audit import ledger
from common.refusals import Conflict, Forbidden, Refusal, required_text
from common.transactions import writing
from sources.models import Company, Outcome, Suspension, Verification
from sources.ownership import Tree
from sources.selectors import merged_ids, survivor


@writing()
def merge_companies(
    *, actor: User, now: datetime, duplicate: Company, into: Company, reason: str
) -> Company:
    """Points the duplicate at the survivor. Nothing that refers to either is rewritten."""
    require(actor, *OVERSEERS)
    reason = required_text(reason, "Say how you know that they are one company.")
    duplicate, into = Company.objects.get(pk=duplicate.pk), survivor(into)
    if duplicate.merged_into:
        raise Conflict(f"{duplicate} has already been merged into {duplicate.merged_into}.")
    if duplicate == into:
        raise Refusal("Choose a different company to merge it into.", field="into")
    spreads = _would_suspend(duplicate, into) or _would_suspend(into, duplicate)
    if spreads and not User.objects.get(pk=actor.pk).has_role(Role.COMPLIANCE):
        raise Forbidden("One's suspension would fall on the other, so compliance must merge them.")
    for record in [duplicate, *duplicate.merged.all()]:
        record.merged_into = into
        ledger.save(record, "company.merged", actor=actor, now=now, reason=reason)
    if Tree().has_cycle():
        message = "The merged company would own itself through another. Correct the parents first."
        raise Refusal(message, field="into")
    if duplicate.type and not into.type:
        into.type = duplicate.type
        ledger.save(into, "company.edited", actor=actor, now=now, reason=reason)
    return into


def _would_suspend(suspended: Company, verified: Company) -> bool:
    approved = Verification.objects.filter(outcome=Outcome.APPROVED)
    return (
        Suspension.objects.filter(company__in=merged_ids(suspended)).exists()
        and approved.filter(company__in=merged_ids(verified)).exists()
    )
