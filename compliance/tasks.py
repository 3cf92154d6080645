import logging
from collections.abc import Callable
from datetime import datetime
from functools import partial

from celery import shared_task
from django.core.mail import send_mail
from django.utils import timezone

from compliance import due
from compliance.models import Reply
from compliance.patterns import reviews
from compliance.services.complaints import note_dispatch
from jobs.outbox import Clock, handler
from reminders.mail import addressless_errors

logger = logging.getLogger(__name__)


@shared_task(name="compliance.remind")
def remind() -> None:
    """One kind of reminder that fails does not silence the others."""
    now = timezone.now()
    rounds: list[Callable[[datetime], object]] = [partial(due.refresh, t) for t in due.TOPICS]
    for each in [*rounds, reviews.remind_if_due]:
        try:
            each(now)
        except Exception:
            logger.exception("A round of reminders failed")


@handler("compliance.email_reply")
def email_reply(*, clock: Clock, reply_id: int) -> None:
    if reply := Reply.objects.filter(pk=reply_id, dispatch=None).first():
        with addressless_errors():
            send_mail(reply.subject, reply.text, None, [reply.complaint.email])
        note_dispatch(now=clock(), reply=reply)
