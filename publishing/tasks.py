from celery import shared_task
from django.utils import timezone

from jobs.outbox import handler
from publishing.corrections.worker import publish_correction
from publishing.mailing.queueing import queue_mail
from publishing.mailing.sending import send_mail
from publishing.services import alerts, publication

handler("publishing.publish")(publication.publish)
handler("publishing.correct")(publish_correction)
handler("publishing.queue_mail")(queue_mail)
handler("publishing.send_mail")(send_mail)


@shared_task(name="publishing.alert_late_issues")
def alert_late_issues() -> None:
    alerts.alert_late_issues(timezone.now())
