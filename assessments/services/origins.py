"""Ties an observation to the entry in the communications log that it came from."""

from datetime import datetime

from accounts.access import require
from accounts.models import RECORDERS, User
from assessments.models import Origin
from assessments.selectors import origin_of
from audit import ledger
from common.refusals import Refusal
from common.transactions import writing
from market_data.models import Observation
from sources.models import Channel, Communication
from sources.selectors import merged_ids
from sources.services.log import log_communication


@writing()
def link(
    *, actor: User, now: datetime, observation: Observation, communication: Communication
) -> None:
    require(actor, *RECORDERS)
    observation = Observation.objects.get(pk=observation.pk)
    company = communication.company_id
    if company != observation.source_id and company not in merged_ids(observation.source):
        message = f"{communication} was with {communication.company}, not {observation.source}."
        raise Refusal(message, field="origin")
    if origin_of(observation) != communication:
        origin = Origin(
            observation=observation, communication=communication, linked_by=actor, linked_at=now
        )
        ledger.save(origin, "observation.linked", actor=actor, now=now)


@writing()
def link_to_call(
    *, actor: User, now: datetime, observation: Observation, ongoing: Communication | None = None
) -> None:
    """Logs the call, unless the reporter is still on the `ongoing` one with the same person."""
    call = ongoing
    same = (Channel.CALL, actor.pk, observation.source_id, observation.contact_id)
    if call is None or (call.channel, call.logged_by_id, call.company_id, call.contact_id) != same:
        call = log_communication(
            actor=actor,
            now=now,
            channel=Channel.CALL,
            company=observation.source,
            contact=observation.contact,
            occurred_at=observation.received,
            subject="Market information",
        )
    link(actor=actor, now=now, observation=observation, communication=call)
