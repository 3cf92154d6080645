from datetime import datetime

from accounts.access import require
from accounts.models import OVERSEERS, Role, User
from audit import ledger
from common.refusals import Conflict, Refusal
from common.transactions import writing
from sources.models import Company, Submitter
from sources.selectors import merged_ids, submitter_company, survivor


@writing()
def tie_submitter(*, actor: User, now: datetime, user: User, company: Company) -> Submitter:
    require(actor, *OVERSEERS)
    if not User.objects.get(pk=user.pk).has_role(Role.SUBMITTER):
        raise Refusal(f"{user} is not a submitter. An admin gives that role.", field="user")
    if tied := submitter_company(user):
        raise Conflict(f"{user} already submits for {tied}. Untie them there first.")
    tie = Submitter.objects.filter(user=user).first() or Submitter(user=user)
    tie.company = survivor(company)
    return ledger.save(tie, "submitter.tied", actor=actor, now=now)


@writing()
def untie_submitter(*, actor: User, now: datetime, user: User, company: Company) -> Submitter:
    require(actor, *OVERSEERS)
    tie = Submitter.objects.filter(user=user, company__in=merged_ids(company)).first()
    if tie is None:
        raise Conflict(f"{user} does not submit for {company}.")
    tie.company = None
    return ledger.save(tie, "submitter.untied", actor=actor, now=now)
