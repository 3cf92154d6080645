from django.conf import settings
from django.core.mail import send_mail

from jobs.outbox import Clock, handler
from reminders.models import Reminder


@handler("reminders.email")
def email(*, clock: Clock, reminder_id: int) -> None:
    reminder = Reminder.objects.select_related("user").get(pk=reminder_id)
    if reminder.emailed_at or reminder.dismissed_at or not reminder.user.is_active:
        return
    subject = " ".join(reminder.text.split())[:120]
    body = f"{reminder.text}\n\n{settings.SITE_URL}{reminder.path}\n"
    send_mail(subject, body, None, [reminder.user.email])
    Reminder.objects.filter(pk=reminder_id).update(emailed_at=clock())
