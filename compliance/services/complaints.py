from datetime import date, datetime

from django.conf import settings

from accounts.access import require
from accounts.models import OVERSEERS, Role, User
from accounts.selectors import people_with
from audit import ledger
from audit.conflicts import unchanged
from catalogue.selectors import catalogue_on, this_desk
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing
from compliance import due
from compliance.independence import parts_in
from compliance.models import Complaint, Dispatch, Policy, Reply, Verdict
from jobs import outbox


@writing()
def assign(
    *,
    actor: User,
    now: datetime,
    complaint: Complaint,
    version: int,
    handler: User,
    series: str,
    date: date | None,
) -> Complaint:
    """Also settles which price it is about, which the complainant may have put only in words."""
    require(actor, Role.COMPLIANCE)
    complaint = _open(complaint, version)
    if (series, date) != (complaint.series, complaint.date):
        # Otherwise someone could move a complaint off their own work, and then take it.
        _require_independent(actor, complaint, now, field="series")
        if series and series != complaint.series:
            series = catalogue_on(now.date()).find_series(series).code
        complaint.series, complaint.date = series, date
    if handler not in people_with(*OVERSEERS):
        raise Refusal("The handler must be an editor or a compliance officer.", field="handler")
    _require_independent(handler, complaint, now, field="handler")
    complaint.handler = handler
    return _save(complaint, "assigned", actor, now)


@writing()
def acknowledge(
    *, actor: User, now: datetime, complaint: Complaint, version: int, text: str = ""
) -> Complaint:
    complaint = _handled_by(actor, complaint, version, now)
    if complaint.acknowledged_at:
        raise Refusal("It has already been acknowledged.")
    complaint.acknowledged_at = now
    due_date = complaint.answer_due_date
    promise = f"We have your complaint, and will answer it in writing by {due_date}."
    _write(complaint, "Acknowledgement of", [promise, text.strip()], actor, now)
    return _save(complaint, "acknowledged", actor, now)


@writing()
def answer(
    *, actor: User, now: datetime, complaint: Complaint, version: int, verdict: str, text: str
) -> Complaint:
    """An answer also acknowledges a complaint that has not been."""
    complaint = _handled_by(actor, complaint, version, now)
    if verdict not in Verdict.values:
        raise Refusal("Say whether it is upheld.", field="verdict")
    paragraphs = [
        f"Your complaint is {Verdict(verdict).label.lower()}.",
        required_text(text, "Write the answer.", field="text"),
        f"How to appeal: {Policy.current().appeal}",
    ]
    _write(complaint, "Answer to", paragraphs, actor, now)
    complaint.acknowledged_at = complaint.acknowledged_at or now
    complaint.verdict, complaint.closed_at = verdict, now
    return _save(complaint, "answered", actor, now)


@writing()
def set_aside(
    *, actor: User, now: datetime, complaint: Complaint, version: int, text: str
) -> Complaint:
    """For junk, a repeat, or a borrowed address. It is kept, and nothing is sent."""
    require(actor, Role.COMPLIANCE)
    complaint = _open(complaint, version)
    _require_independent(actor, complaint, now)
    if complaint.acknowledged_at:
        raise Refusal("The complainant has been promised an answer, so write one.")
    complaint.set_aside = required_text(text, "Say why it needs no answer.", field="text")
    complaint.closed_at = now
    return _save(complaint, "set-aside", actor, now)


@writing()
def note_dispatch(*, now: datetime, reply: Reply) -> None:
    if not Dispatch.objects.filter(reply=reply).exists():
        ledger.save(Dispatch(reply=reply, sent_at=now), "reply.emailed", actor=None, now=now)


def _open(complaint: Complaint, version: int) -> Complaint:
    complaint = unchanged(complaint, version)
    if complaint.closed_at:
        raise Refusal("This complaint is closed.")
    return complaint


def _handled_by(actor: User, complaint: Complaint, version: int, now: datetime) -> Complaint:
    require(actor, *OVERSEERS)
    if not Complaint.objects.filter(pk=complaint.pk, handler=actor).exists():
        raise Forbidden("Only its handler writes to the complainant.")
    complaint = _open(complaint, version)
    _require_independent(actor, complaint, now)  # they may have taken a part since
    return complaint


def _require_independent(
    user: User, complaint: Complaint, now: datetime, field: str | None = None
) -> None:
    if part := parts_in(complaint.series, complaint.date, now).get(user.pk):
        cure = "Someone who had none must deal with the complaint."
        raise Forbidden(f"{user} had a part in this price ({part}). {cure}", field=field)


def _write(
    complaint: Complaint, kind: str, paragraphs: list[str], actor: User, now: datetime
) -> None:
    """Nothing that the visitor typed is quoted, not even a name: the address is unproven."""
    signature = f"{actor.full_name or actor}\n{this_desk()}"
    lines = [f"Reference: {complaint.reference}", *filter(None, paragraphs), signature]
    reply = Reply(
        complaint=complaint,
        subject=f"{kind} your complaint {complaint.reference}",
        text="\n\n".join(lines),
        by_email=settings.SENDS_EMAIL,
        written_by=actor,
        written_at=now,
    )
    ledger.save(reply, "reply.written", actor=actor, now=now)
    if reply.by_email:
        outbox.enqueue("compliance.email_reply", now=now, reply_id=reply.pk)


def _save(complaint: Complaint, action: str, actor: User, now: datetime) -> Complaint:
    ledger.save(complaint, f"complaint.{action}", actor=actor, now=now)
    due.refresh(due.cases.complaints, now)
    return complaint
