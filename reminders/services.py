from collections.abc import Collection, Iterable
from datetime import datetime

from django.conf import settings

from accounts.models import User
from common.transactions import writing
from jobs import outbox
from reminders.models import Reminder


@writing()
def remind(people: Iterable[User], *, now: datetime, key: str, text: str, path: str) -> None:
    """Once for each person and key. The text is also emailed, so it must name no source."""
    for user in people:
        reminder, is_new = Reminder.objects.get_or_create(
            user=user,
            key=key,
            ended_at=None,
            defaults={"text": text, "path": path, "created_at": now},
        )
        if is_new and user.email and settings.SENDS_EMAIL:
            outbox.enqueue("reminders.email", now=now, reminder_id=reminder.pk)


@writing()
def settle(*, now: datetime, key: str) -> None:
    """What it asked for has been done."""
    Reminder.objects.filter(key=key, dismissed_at=None).update(dismissed_at=now)


@writing()
def settle_others(*, now: datetime, prefix: str, standing: Collection[tuple[str, int]]) -> None:
    """Ends the reminders under a prefix, but for these keys and user ids. They may recur."""
    for reminder in Reminder.objects.filter(key__startswith=prefix, ended_at=None):
        if (reminder.key, reminder.user_id) not in standing:
            reminder.ended_at, reminder.dismissed_at = now, reminder.dismissed_at or now
            reminder.save(update_fields=["ended_at", "dismissed_at"])


@writing()
def dismiss(*, actor: User, now: datetime, reminder_id: int) -> None:
    actor.reminders.filter(pk=reminder_id, dismissed_at=None).update(dismissed_at=now)
