import logging

from celery import shared_task
from django.core.mail import send_mail
from django.utils import timezone

from compliance import due
from compliance.models import Reply
from compliance.services.complaints import note_dispatch
from jobs.outbox import Clock, handler
from reminders.mail import addressless_errors

logger = logging.getLogger(__name__)


@shared_task(name="compliance.remind")
def remind() -> None:
    """One kind of reminder that fails does not silence the others."""
    now = timezone.now()
    for topic in due.TOPICS:
        try:
            due.refresh(topic, now)
        except Exception:
            logger.exception("A round of reminders failed")


@handler("compliance.email_reply")
def email_reply(*, clock: Clock, reply_id: int) -> None:
    if reply := Reply.objects.filter(pk=reply_id, dispatch=None).first():
        with addressless_errors():
            send_mail(reply.subject, reply.text, None, [reply.complaint.email])
        note_dispatch(now=clock(), reply=reply)
