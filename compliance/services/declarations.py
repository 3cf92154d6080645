from datetime import datetime

from accounts.access import require
from accounts.models import STAFF, Role, User
from audit import ledger
from common.refusals import Conflict, Forbidden, Refusal, required_text
from common.transactions import writing
from compliance import due
from compliance.models import Declaration, Declared

NO_TRADING = (
    "In the past year I have not traded in any market that this desk covers, "
    "for myself or for anyone else, and I will not while I work here."
)


@writing()
def declare(*, actor: User, now: datetime, kind: str, text: str = "") -> Declaration:
    """Always the actor's own."""
    require(actor, *STAFF)
    if kind not in Declared.values:
        raise Refusal("Say what you are declaring.", field="kind")
    if kind == Declared.NO_TRADING:
        text = f"{NO_TRADING}\n\n{text}"
    text = required_text(text, "Say what it is, who is involved, and when.", field="text")
    declaration = Declaration(user=actor, kind=kind, text=text, made_at=now)
    ledger.save(declaration, "declaration.made", actor=actor, now=now)
    due.refresh(due.staff.declarations, now)
    return declaration


@writing()
def review(
    *, actor: User, now: datetime, declaration: Declaration, accepted: bool, note: str = ""
) -> Declaration:
    require(actor, Role.COMPLIANCE)
    declaration = Declaration.objects.get(pk=declaration.pk)
    if declaration.user_id == actor.pk:
        raise Forbidden("Another compliance officer must review your own declaration.")
    if declaration.reviewed_at:
        raise Conflict(f"{declaration.reviewed_by} has already reviewed this.")
    if not accepted:
        required_text(note, "Say what they must do about it.", field="note")
    declaration.accepted, declaration.review_note = accepted, note.strip()
    declaration.reviewed_by, declaration.reviewed_at = actor, now
    ledger.save(declaration, "declaration.reviewed", actor=actor, now=now)
    due.refresh(due.staff.declarations, now)
    return declaration
