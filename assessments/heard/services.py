from datetime import datetime, timedelta

from accounts.access import require
from accounts.models import RECORDERS, User
from assessments.heard.drafts import Conversation, Draft
from assessments.heard.models import Heard
from assessments.services.origins import link, link_to_call
from audit import ledger
from common.refusals import Refusal
from common.transactions import writing
from market_data.heard.chat import Message
from market_data.models import Observation
from market_data.services.observations import record
from sources.models import Channel, Communication, Company, Contact
from sources.reading.files import storable
from sources.services.log import log_communication

# Lines from one person within this long of the first belong to one call.
ONE_CALL = timedelta(minutes=30)
LATEST = 200  # of a reporter's log entries, among which an ongoing call is sought


@writing()
def record_heard(
    *,
    actor: User,
    now: datetime,
    message: Message,
    who: Company | Contact | None,
    key: str,
    zone: str = "UTC",
) -> list[Observation]:
    """Both sides of a two-way quote, or neither. Sent again under its key, it stores nothing."""
    require(actor, *RECORDERS)
    draft = Conversation(who, now, zone).draft(message)
    if draft.reading.questions:
        raise Refusal("\n".join(draft.reading.questions))
    observations = [
        record(
            actor=actor,
            now=now,
            details=details,
            just_happened=details.time is None,
            idempotency_key=key and f"{key} {side}",
        )
        for side, details in enumerate(draft.reading.observations)
    ]
    if not Heard.objects.filter(observation=observations[0]).exists():
        text, pasted = storable(message.text), storable(message.original)
        for observation in observations:
            heard = Heard(observation=observation, text=text, pasted=pasted)
            ledger.save(heard, "observation.heard", actor=actor, now=now)
        _log(actor, now, draft, observations)
    return observations


def _log(actor: User, now: datetime, draft: Draft, observations: list[Observation]) -> None:
    if draft.handle:
        entry = log_communication(
            actor=actor,
            now=now,
            channel=Channel.CHAT,
            handle=draft.handle,
            text=draft.message.original,
        )
        for observation in observations:
            link(actor=actor, now=now, observation=observation, communication=entry)
        return
    for observation in observations:
        link_to_call(actor=actor, now=now, observation=observation, ongoing=_ongoing(actor, now))


def _ongoing(actor: User, now: datetime) -> Communication | None:
    latest = Communication.objects.filter(logged_by=actor).order_by("-pk").values("pk")
    recent = Communication.objects.filter(pk__in=latest[:LATEST], occurred_at__gt=now - ONE_CALL)
    return recent.order_by("pk").last()
