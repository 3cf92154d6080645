"""What the capture form does: records an observation, and ties it to where it came from."""

from datetime import datetime
from typing import Final, Literal

from accounts.models import User
from assessments.services.confirmations import attach_report
from assessments.services.origins import link, link_to_call
from common.transactions import writing
from market_data.details import Details
from market_data.models import Observation
from market_data.services.observations import record
from sources.models import Communication

THIS_CALL: Final = "call"  # as an origin: the call that the reporter is on


@writing()
def capture_observation(
    *,
    actor: User,
    now: datetime,
    details: Details,
    key: str,
    confirms: Observation | None,
    origin: Communication | Literal["call"] | None,
    ongoing: Communication | None,
) -> Observation:
    """All of it, or none. Sent again under its key, as by a double press, it adds nothing."""
    observation = record(
        actor=actor,
        now=now,
        details=details,
        just_happened=details.time is None,
        idempotency_key=key,
    )
    if confirms and not observation.confirms.exists():
        attach_report(actor=actor, now=now, deal=confirms, report=observation)
    if origin and not observation.origins.exists():
        if isinstance(origin, Communication):
            link(actor=actor, now=now, observation=observation, communication=origin)
        else:
            link_to_call(actor=actor, now=now, observation=observation, ongoing=ongoing)
    return observation
