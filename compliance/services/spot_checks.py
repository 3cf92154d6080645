from datetime import datetime
from random import Random

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from common.refusals import Conflict, Forbidden, Refusal, required_text
from common.transactions import writing
from compliance import due
from compliance.deadlines import working_days_after
from compliance.independence import parts_in
from compliance.models import Finding, Policy, SpotCheck
from compliance.staffing import unchecked_work


@writing()
def draw(*, actor: User, now: datetime, chance: Random) -> list[SpotCheck]:
    """For each reporter with no check outstanding, so that a draw cannot be tried again."""
    require(actor, Role.COMPLIANCE)
    policy = Policy.current()
    outstanding = set(SpotCheck.objects.filter(checked_at=None).values_list("reporter", flat=True))
    due_date = working_days_after(policy, now, policy.review_days)
    checks = [
        SpotCheck(
            reporter_id=reporter,
            assessment_id=assessment,
            drawn_from=len(work),
            drawn_by=actor,
            drawn_at=now,
            due_date=due_date,
        )
        for reporter, work in sorted(unchecked_work(policy, now).items())
        if reporter not in outstanding
        for assessment in chance.sample(work, min(len(work), policy.spot_check_size))
    ]
    if not checks:
        cause = "each reporter has a check outstanding, or no recent published work unchecked"
        raise Refusal(f"There is nothing to draw: {cause}.")
    for check in checks:
        ledger.save(check, "spot-check.drawn", actor=actor, now=now)
    due.refresh(due.staff.spot_checks, now)
    return checks


@writing()
def record_finding(
    *, actor: User, now: datetime, check: SpotCheck, finding: str, notes: str
) -> SpotCheck:
    require(actor, Role.COMPLIANCE)
    check = SpotCheck.objects.get(pk=check.pk)
    if check.checked_at:
        raise Conflict(f"{check.checked_by} has already made this check.")
    if part := parts_in(check.assessment.series, check.assessment.date, now).get(actor.pk):
        raise Forbidden(f"You had a part in this price ({part}), so a colleague must check it.")
    if finding not in Finding.values:
        raise Refusal("Choose a finding.", field="finding")
    check.notes = required_text(notes, "Say what you checked and found.", field="notes")
    check.finding, check.checked_by, check.checked_at = finding, actor, now
    ledger.save(check, "spot-check.made", actor=actor, now=now)
    due.refresh(due.staff.spot_checks, now)
    return check
