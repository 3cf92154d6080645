from datetime import datetime

from accounts.access import require
from accounts.models import STAFF, User
from audit import ledger
from common.refusals import Conflict, Refusal, required_text
from common.transactions import writing
from sources.models import Contact, Handle
from sources.names import fold
from sources.selectors import verified_handles
from sources.services.checks import one_line


@writing()
def verify_handle(
    *, actor: User, now: datetime, contact: Contact, messenger: str, name: str, evidence: str
) -> Handle:
    require(actor, *STAFF)
    handle = Handle(
        contact=contact,
        messenger=one_line(messenger, "the messenger's name", field="messenger", longest=50),
        name=one_line(name, "the handle", field="name"),
        evidence=required_text(evidence, "Say how you know that it is theirs.", field="evidence"),
        verified_by=actor,
        verified_at=now,
    )
    for other in verified_handles():
        if fold(str(other)) == fold(str(handle)):
            owner = f"{other.contact} of {other.contact.company}"
            raise Refusal(f"That is verified for {owner}. Withdraw it there first.", field="name")
    return ledger.save(handle, "handle.verified", actor=actor, now=now)


@writing()
def withdraw_handle(*, actor: User, now: datetime, handle: Handle, reason: str) -> Handle:
    require(actor, *STAFF)
    reason = required_text(reason, "Say why the handle is withdrawn.")
    handle = Handle.objects.get(pk=handle.pk)
    if handle.withdrawn_at:
        raise Conflict(f"{handle} has already been withdrawn.")
    handle.withdrawn_at = now
    return ledger.save(handle, "handle.withdrawn", actor=actor, now=now, reason=reason)
