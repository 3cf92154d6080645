from datetime import datetime

from accounts.access import require
from accounts.models import RECORDERS, User
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Refusal, required_text
from common.transactions import writing
from market_data.models import Clearance, Observation
from market_data.naming import clearances_in_force, party


@writing()
def clear(
    *, actor: User, now: datetime, observation: Observation, version: int, side: str, grounds: str
) -> Clearance:
    """`version` ties the leave to the company that the actor was shown."""
    require(actor, *RECORDERS)
    grounds = required_text(grounds, "Say who agreed, or where it is public.", field="grounds")
    observation = unchanged(observation, version)
    if observation.voided_at:
        raise Refusal(f"{observation} is void, so it is never printed.")
    company = party(observation, side)
    if company is None:
        raise Refusal(f"{observation} has no {side} to name. Amend it if you know who it is.")
    if clearances_in_force([observation.pk]).get((observation.pk, side)):
        raise Refusal(f"The {side} is already cleared for naming.")
    clearance = Clearance(
        observation=observation,
        observation_version=observation.version,
        side=str(side),
        name=company.name,
        grounds=grounds,
        cleared_by=actor,
        cleared_at=now,
    )
    return ledger.save(clearance, "clearance.given", actor=actor, now=now, reason=grounds)


@writing()
def take_back(*, actor: User, now: datetime, clearance: Clearance, reason: str) -> Clearance:
    """Issues that are already published keep the name."""
    require(actor, *RECORDERS)
    reason = required_text(reason, "Say why it is taken back.")
    clearance = Clearance.objects.get(pk=clearance.pk)
    if clearance.taken_back_at:
        raise Refusal("It has already been taken back.")
    clearance.taken_back_at = now
    return ledger.save(clearance, "clearance.taken-back", actor=actor, now=now, reason=reason)
