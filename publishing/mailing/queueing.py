"""Lists an edition's deliveries once it is out. Every step can be repeated."""

from collections.abc import Sequence
from datetime import datetime
from functools import cache, partial

from accounts.access import require
from accounts.models import Role, User
from accounts.selectors import people_with
from audit import ledger
from common.refusals import Refusal
from common.transactions import writing
from jobs import outbox
from jobs.outbox import Clock
from publishing.mailing.audience import Readers, may_read
from publishing.mailing.crossings import alert_letter, alerts_touched
from publishing.mailing.letters import letters_about
from publishing.mailing.message import one_line
from publishing.models import Delivery, Edition, Letter
from reminders.services import settle

ROWS_AT_ONCE = 200  # in a transaction, so that no other writer waits long


def queue_mail(*, edition_id: int, clock: Clock) -> None:
    now, edition = clock(), Edition.objects.get(pk=edition_id)
    subscribers, readers = people_with(Role.SUBSCRIBER), Readers(now.date())
    for letter in letters_about(edition) if subscribers else ():
        allowed = cache(partial(may_read, letter=letter))
        _post(letter, [user for user in subscribers if allowed(readers.of(user))], now)
    for alert, price in alerts_touched(edition):
        if news := alert_letter(alert, price, edition, readers.of(alert.user)):
            _post(news, [alert.user], now)
    if Delivery.objects.filter(letter__edition=edition).exists():
        outbox.enqueue("publishing.send_mail", now=clock(), edition_id=edition_id)


@writing()
def resend(*, actor: User, now: datetime, edition: Edition, only: int | None = None) -> int:
    """An edition's failed deliveries, or one of them. It goes to the address as it now stands."""
    require(actor, Role.EDITOR)
    failed = Delivery.objects.filter(letter__edition=edition, state=Delivery.State.FAILED)
    count = (failed if only is None else failed.filter(pk=only)).update(
        state=Delivery.State.WAITING, attempts=0, why="", due_at=now, ended_at=None
    )
    if not count:
        raise Refusal("Only a failed delivery can be resent, and this has been already.")
    reason = f"{edition}: {count} resent"
    ledger.write("mail.resent", actor=actor, now=now, on=edition.date, reason=reason)
    if not failed.exists():
        settle(now=now, key=f"undelivered:{edition.pk}")
    outbox.enqueue("publishing.send_mail", now=now, edition_id=edition.pk)
    return count


def _post(letter: Letter, users: Sequence[User], now: datetime) -> None:
    if not users:
        return
    letter.subject = one_line(letter.subject)
    Letter.objects.bulk_create([letter], ignore_conflicts=True)
    stored = Letter.objects.get(key=letter.key)
    rows = [Delivery(letter=stored, user=user, due_at=now) for user in users]
    for start in range(0, len(rows), ROWS_AT_ONCE):
        Delivery.objects.bulk_create(rows[start : start + ROWS_AT_ONCE], ignore_conflicts=True)
