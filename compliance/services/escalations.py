from collections.abc import Collection
from datetime import date, datetime

from accounts.access import require
from accounts.models import OVERSEERS, STAFF, Role, User
from accounts.selectors import people_with
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing
from compliance import due
from compliance.deadlines import working_days_after
from compliance.models import Concern, Escalation, EscalationNote, EscalationSubject, Policy
from compliance.models.references import new_reference
from compliance.selectors import escalation_for
from sources.models import Company


@writing()
def raise_escalation(
    *,
    actor: User,
    now: datetime,
    concern: str,
    summary: str,
    details: str,
    company: Company | None = None,
    subjects: Collection[User] = (),
    owner: User | None = None,
) -> Escalation:
    """With no owner named it goes to an editor, as the first step, or else to compliance."""
    require(actor, *STAFF)
    if concern not in Concern.values:
        raise Refusal("Say what kind of concern it is.", field="concern")
    policy = Policy.current()
    able = people_with(Role.EDITOR) + people_with(Role.COMPLIANCE)
    owner = owner or next((user for user in able if user not in subjects), None)
    _check_people(actor, owner, subjects)
    escalation = Escalation(
        reference=new_reference("E"),
        concern=concern,
        summary=required_text(summary, "Sum it up in a line.", field="summary"),
        details=required_text(details, "Say what happened.", field="details"),
        company=company,
        raised_by=actor,
        raised_at=now,
        owner=owner,
        due_date=working_days_after(policy, now, policy.escalation_days),
    )
    ledger.save(escalation, "escalation.raised", actor=actor, now=now)
    _add_subjects(escalation, subjects, actor, now)
    due.refresh(due.cases.escalations, now)
    return escalation


@writing()
def add_note(*, actor: User, now: datetime, escalation: Escalation, text: str) -> None:
    escalation = _open(actor, escalation)
    _note(escalation, "Note", text, actor, now)


@writing()
def reassign(
    *,
    actor: User,
    now: datetime,
    escalation: Escalation,
    version: int,
    owner: User,
    due_date: date,
    text: str,
    subjects: Collection[User] = (),
) -> Escalation:
    """`subjects` are added. Nobody is ever taken off, so nobody can be let back in."""
    escalation = _run_by(actor, escalation, version)
    _check_people(actor, owner, [*subjects, *escalation.subjects.all()])
    if due_date != escalation.due_date and due_date < Policy.current().day_of(now):
        raise Refusal("That date has passed.", field="due_date")
    escalation.owner, escalation.due_date = owner, due_date
    _add_subjects(escalation, subjects, actor, now)
    return _save(escalation, "reassigned", f"Given to {owner}, due {due_date}", text, actor, now)


@writing()
def take_next_step(
    *, actor: User, now: datetime, escalation: Escalation, version: int, text: str
) -> Escalation:
    escalation = _run_by(actor, escalation, version)
    step = escalation.next_step
    if step is None:
        raise Refusal("It is with the authorities, and there is no further step.")
    escalation.step = step
    if not (escalation.owner and escalation.owner.has_role(Role.COMPLIANCE)):
        subjects = escalation.subjects.all()
        officers = [user for user in people_with(Role.COMPLIANCE) if user not in subjects]
        escalation.owner = actor if actor in officers or not officers else officers[0]
    return _save(escalation, "advanced", f"Taken to {step.label.lower()}", text, actor, now)


@writing()
def close(
    *, actor: User, now: datetime, escalation: Escalation, version: int, text: str
) -> Escalation:
    escalation = _run_by(actor, escalation, version)
    escalation.outcome = required_text(text, "Give the outcome.", field="text")
    escalation.closed_at = now
    return _save(escalation, "closed", "Closed", text, actor, now)


def may_run(user: User, escalation: Escalation) -> bool:
    """Of those who can see it."""
    owner = escalation.owner
    unowned = owner is None or not owner.has_role(*OVERSEERS)
    return user.has_role(Role.COMPLIANCE) or (
        user.has_role(Role.EDITOR) and (unowned or owner == user)
    )


def _open(actor: User, escalation: Escalation) -> Escalation:
    require(actor, *STAFF)
    escalation = escalation_for(User.objects.get(pk=actor.pk), escalation.pk)
    if escalation.closed_at:
        raise Refusal("This escalation is closed. Raise a new one if there is more.")
    return escalation


def _run_by(actor: User, escalation: Escalation, version: int) -> Escalation:
    escalation = _open(actor, escalation)
    if not may_run(User.objects.get(pk=actor.pk), escalation):
        raise Forbidden("Only its owner or compliance can do that.")
    return unchanged(escalation, version)


def _check_people(actor: User, owner: User | None, subjects: Collection[User]) -> None:
    if actor in subjects:
        cure = "To report on yourself, make a declaration."
        raise Refusal(f"You cannot name yourself as its subject. {cure}", field="subjects")
    if owner in subjects:
        raise Refusal(f"It is about {owner}, so someone else must own it.", field="owner")
    if owner and owner not in people_with(*OVERSEERS):
        raise Refusal("Its owner must be an editor or a compliance officer.", field="owner")


def _add_subjects(
    escalation: Escalation, subjects: Collection[User], actor: User, now: datetime
) -> None:
    new = set(subjects).difference(escalation.subjects.all())
    for user in sorted(new, key=lambda user: user.pk):
        reference = f"{escalation.reference}-U{user.pk}"
        subject = EscalationSubject(
            reference=reference, escalation=escalation, user=user, named_at=now
        )
        ledger.save(subject, "escalation.subject-named", actor=actor, now=now)


def _note(escalation: Escalation, heading: str, text: str, actor: User, now: datetime) -> str:
    note = EscalationNote(
        reference=f"{escalation.reference}-{escalation.notes.count() + 1:04}",
        escalation=escalation,
        heading=heading,
        text=required_text(text, "Say what was done, or why.", field="text"),
        written_by=actor,
        written_at=now,
    )
    return ledger.save(note, "escalation.noted", actor=actor, now=now).text


def _save(
    escalation: Escalation, action: str, heading: str, text: str, actor: User, now: datetime
) -> Escalation:
    reason = _note(escalation, heading, text, actor, now)
    ledger.save(escalation, f"escalation.{action}", actor=actor, now=now, reason=reason)
    due.refresh(due.cases.escalations, now)
    return escalation
