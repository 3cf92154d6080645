from datetime import datetime
from typing import Any
from zoneinfo import available_timezones

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.selectors import catalogue_on
from common.refusals import Refusal, required_text
from common.transactions import writing
from compliance.models import Policy

USUAL_RANGE = (1, 366)
RANGES = {"one_side_percent": (51, 100), "chance_percent": (1, 50)}


@writing()
def set_policy(*, actor: User, now: datetime, version: int, **values: Any) -> Policy:
    """Complaints, escalations and spot checks keep the deadlines that they were given."""
    require(actor, Role.COMPLIANCE)
    policy = Policy.current()
    if policy.version:
        policy = unchanged(policy, version)
    for name, value in values.items():
        least, most = RANGES.get(name, USUAL_RANGE)
        if isinstance(value, int) and not least <= value <= most:
            raise Refusal(f"Give a number from {least} to {most}.", field=name)
        setattr(policy, name, value)
    required_text(policy.appeal, "Say how a complainant can appeal.", field="appeal")
    if policy.answer_days < policy.acknowledge_days:
        raise Refusal("The answer cannot be due before the acknowledgement.", field="answer_days")
    if policy.zone not in available_timezones():
        raise Refusal("Name a time zone, such as Asia/Singapore.", field="zone")
    calendars = catalogue_on(now.date()).calendars
    if policy.calendar not in calendars:
        raise Refusal(f"Name one of these calendars: {', '.join(calendars)}.", field="calendar")
    return ledger.save(policy, "policy.set", actor=actor, now=now)
