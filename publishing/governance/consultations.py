"""A change to a published methodology, from its public notice to its decision."""

from collections.abc import Iterable, Mapping
from datetime import date, datetime

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.urls import reverse

from accounts import visitors
from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.approvals import at_step, checked, enact, move_on
from catalogue.changing.impact import earliest_close
from catalogue.models import Change, Comment, Consultation, Desk
from catalogue.selectors import catalogue_on
from common.refusals import Refusal, required_text
from common.transactions import writing
from common.wording import day_name
from publishing.models import Notice
from publishing.services.notices import post_notice, public_text


@writing()
def give_notice(
    *,
    actor: User,
    now: datetime,
    change: Change,
    version: int,
    title: str,
    summary: str,
    closing_date: date,
    effective_date: date,
) -> Consultation:
    require(actor, Role.EDITOR)
    change = at_step(change, version, Change.State.AGREED)
    earliest = earliest_close(now.date(), force_majeure=bool(change.force_majeure))
    if closing_date < earliest:
        cure = "" if change.force_majeure else " Less than a month needs force majeure."
        raise Refusal(f"Comments must stay open until {earliest}.{cure}", field="closing_date")
    if effective_date <= closing_date:
        raise Refusal("It must apply from after the comments close.", field="effective_date")
    if change.force_majeure:
        public_text(change.force_majeure, "", field="force_majeure")
    _put_off(change, effective_date)
    consultation = Consultation(
        change=change,
        title=public_text(title, "Give the consultation a title.", field="title"),
        summary=public_text(summary, "Say what would change, and why.", field="summary"),
        reports=sorted(checked(change, now).runs),
        opened_at=now,
        closing_date=closing_date,
    )
    ledger.save(consultation, "consultation.opened", actor=actor, now=now)
    move_on(change, Change.State.CONSULTING, actor=actor, now=now)
    start, close = day_name(effective_date), day_name(closing_date)
    news = f"It would apply from {start}. Comments are invited until {close}"
    _announce(consultation, f"Proposed: {consultation.title}. {news}", actor, now)
    return consultation


@writing()
def receive_comment(
    *,
    now: datetime,
    address: str,
    consultation: Consultation,
    name: str,
    email: str,
    text: str,
    confidential: bool,
    organisation: str = "",
    ticket: str = "",
) -> Comment:
    """From anyone."""
    consultation = Consultation.objects.get(pk=consultation.pk)
    if not consultation.takes_comments(now.date()):
        raise Refusal("This consultation has closed, so your comment was not taken.")
    try:
        validate_email(email)
    except ValidationError:
        raise Refusal("Give one email address.", field="email") from None
    comment = Comment(
        consultation=consultation,
        name=required_text(name, "Give your name.", field="name"),
        organisation=organisation,
        email=email,
        text=required_text(text, "Write your comment.", field="text"),
        confidential=confidential,
        received_at=now,
    )
    allowance = Desk.objects.get().comments_an_hour
    visitors.admit(
        "comments", now=now, address=address, email=email, ticket=ticket, allowance=allowance
    )
    return ledger.save(comment, "comment.received", actor=None, now=now)


@writing()
def decide(
    *,
    actor: User,
    now: datetime,
    consultation: Consultation,
    version: int,
    adopt: bool,
    decision: str,
    replies: Mapping[int, str],
    effective_date: date | None = None,
) -> Consultation:
    """A proposal can be dropped at any time, and adopted only once its comments have closed."""
    require(actor, Role.EDITOR)
    consultation = unchanged(consultation, version)
    change = at_step(consultation.change, consultation.change.version, Change.State.CONSULTING)
    change.decision = public_text(decision, "Give the desk's reasons.", field="decision")
    consultation.decision, consultation.decided_at = change.decision, now
    consultation.replies = dict(_replies(consultation, replies))
    if adopt:
        _adopt(consultation, change, effective_date or change.effective_date, actor, now)
    else:
        _announce(consultation, f"Not adopted: {consultation.title}. The reasons are", actor, now)
        move_on(change, Change.State.DECLINED, actor=actor, now=now)
    return ledger.save(consultation, "consultation.decided", actor=actor, now=now)


def _adopt(
    consultation: Consultation, change: Change, start: date, actor: User, now: datetime
) -> None:
    if consultation.closing_date >= now.date():
        raise Refusal(f"Comments are open through {consultation.closing_date}. Decide after that.")
    _put_off(change, start)
    news = f"Adopted: {consultation.title}. It applies from {day_name(start)}. The reasons are"
    _announce(consultation, news, actor, now)
    enact(change, checked(change, now), actor=actor, now=now)


def _replies(consultation: Consultation, replies: Mapping[int, str]) -> Iterable[tuple[str, str]]:
    """A confidential comment gets no public reply, which would give it away."""
    for comment in consultation.comments.filter(confidential=False):
        if reply := replies.get(comment.pk, "").strip():
            yield str(comment.pk), public_text(reply, "", field=f"reply_{comment.pk}")


def _put_off(change: Change, effective_date: date) -> None:
    if effective_date < change.effective_date:
        message = f"It was agreed for {change.effective_date}, and can only be put off."
        raise Refusal(message, field="effective_date")
    change.effective_date = effective_date


def _announce(consultation: Consultation, text: str, actor: User, now: datetime) -> None:
    text += f" at {settings.SITE_URL}{reverse('consultation', args=[consultation.pk])}"
    # A report that is turned off has no issue to carry it, so all the others do.
    running = {report.code for report in catalogue_on(date.max).enabled_reports}
    for report in consultation.reports if running.issuperset(consultation.reports) else [""]:
        post_notice(actor=actor, now=now, kind=Notice.Kind.METHODOLOGY, text=text, report=report)
