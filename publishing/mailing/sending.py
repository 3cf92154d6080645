"""Sends an edition's mail a little at a time. No lock is held while a server is talking."""

import logging
from contextlib import suppress
from datetime import datetime, timedelta
from smtplib import SMTPRecipientsRefused, SMTPResponseException

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.mail import get_connection
from django.core.mail.backends.base import BaseEmailBackend
from django.core.validators import validate_email
from django.db.models import Min, QuerySet
from django.urls import reverse

from accounts.models import Role
from accounts.selectors import people_with
from jobs import outbox
from jobs.outbox import Clock
from publishing.entitlements import Reader
from publishing.mailing.audience import why_not
from publishing.mailing.message import message_for, one_line
from publishing.models import Delivery, Letter
from reminders.services import remind

State = Delivery.State

# After either, the job goes to the back of the queue, so an issue never waits behind a mailing.
BATCH, TURN = 50, timedelta(seconds=3)
CLAIM = timedelta(minutes=10)  # after which the worker is taken to have died
MOST_ATTEMPTS = 150  # about a day

logger = logging.getLogger(__name__)


def send_mail(*, edition_id: int, clock: Clock, outages: int = 0) -> None:
    waiting = Delivery.objects.filter(letter__edition=edition_id, state=State.WAITING)
    due, earliest = waiting.filter(due_at__lte=clock()), clock()
    if trouble := _send_batch(due, clock):
        logger.warning("Subscribers' mail is waiting. %s", trouble)
        due.exclude(why=trouble).update(why=trouble)
        earliest = clock() + _wait(outages)
    if next_at := waiting.aggregate(next=Min("due_at"))["next"]:
        outbox.enqueue(
            "publishing.send_mail",
            now=clock(),
            due_at=max(next_at, earliest, clock()),
            edition_id=edition_id,
            outages=outages + 1 if trouble else 0,
        )


def _send_batch(due: QuerySet[Delivery], clock: Clock) -> str:
    """What is wrong with the server, if anything. That is no recipient's fault, so none fails."""
    if not (batch := list(due.order_by("due_at", "pk").values_list("pk", flat=True)[:BATCH])):
        return ""
    server = get_connection() if settings.SENDS_EMAIL else None
    try:
        if server:
            server.open()
        ends_at = clock() + TURN
        for pk in batch:
            # Of two workers with the same job, only one can move its time on.
            claimed = due.filter(pk=pk).update(due_at=clock() + CLAIM)
            if claimed and not _deliver(pk, server, clock()):
                break
            if clock() > ends_at:
                break
    except OSError as error:
        return f"The mail server cannot be used: {one_line(str(error))}"
    finally:
        with suppress(OSError):
            if server:
                server.close()
    return ""


def _deliver(pk: int, server: BaseEmailBackend | None, now: datetime) -> bool:
    """Whether the connection is fit for the next."""
    related = ("user", "letter__edition", "letter__alert", "letter__price")
    unread = ("letter__edition__inputs", "letter__edition__document")
    delivery = Delivery.objects.select_related(*related).defer(*unread).get(pk=pk)
    user, letter = delivery.user, delivery.letter
    if why := why_not(user, letter, Reader(user, now.date())):
        _record(delivery, State.SKIPPED, why, now)
    elif server is None:
        _record(delivery, State.KEPT, "", now)
    else:
        _record(delivery, *_attempt(delivery, server), now)
    return delivery.state not in (State.WAITING, State.FAILED)


def _attempt(delivery: Delivery, server: BaseEmailBackend) -> tuple[str, str]:
    delivery.attempts += 1
    again = State.WAITING if delivery.attempts < MOST_ATTEMPTS else State.FAILED
    try:
        validate_email(delivery.user.email)
        server.send_messages([message_for(delivery.user, delivery.letter)])
    except (ValidationError, ValueError):
        return State.FAILED, "The address is not valid. An admin can correct it."
    except SMTPRecipientsRefused as error:
        [(code, _)] = error.recipients.values()
    except SMTPResponseException as error:
        code = error.smtp_code
    except OSError:
        return again, "The connection to the mail server broke."
    else:
        return State.SENT, ""
    # Only the code: the server's own words can quote the message, with its unsubscribe link.
    return State.FAILED if code >= 500 else again, f"The mail server refused it ({code})."


def _record(delivery: Delivery, state: str, why: str, now: datetime) -> None:
    delivery.state, delivery.why, delivery.address = state, why, delivery.user.email
    if state == State.WAITING:
        delivery.due_at = now + _wait(delivery.attempts)
    else:
        delivery.ended_at = now
    delivery.save()
    if state == State.FAILED and delivery.letter.kind == Letter.Kind.CORRECTION:
        edition = delivery.letter.edition
        remind(
            people_with(Role.EDITOR),
            now=now,
            key=f"undelivered:{edition.pk}",
            text=f"A subscriber has not had the correction to {edition.report} of {edition.date}.",
            path=reverse("deliveries", args=[edition.report, edition.date]),
        )


def _wait(failures: int) -> timedelta:
    return min(timedelta(seconds=5 * 2 ** min(failures, 10)), outbox.LONGEST_RETRY)
