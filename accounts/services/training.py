from collections.abc import Collection
from datetime import date, datetime

from accounts.access import require
from accounts.models import OVERSEERS, Training, User
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing


@writing()
def record_training(
    *,
    actor: User,
    now: datetime,
    user: User,
    markets: Collection[str],
    start_date: date,
    end_date: date,
    note: str = "",
) -> Training:
    require(actor, *OVERSEERS)
    if user == actor:
        raise Forbidden("Someone else must record your training.", field="user")
    if not markets:
        raise Refusal("Choose the markets that the training covers.", field="markets")
    if end_date < start_date:
        raise Refusal("The training ends before it starts.", field="end_date")
    training = Training(
        user=user,
        markets=sorted(markets),
        start_date=start_date,
        end_date=end_date,
        note=note,
        recorded_by=actor,
    )
    return ledger.save(training, "training.recorded", actor=actor, now=now)


@writing()
def end_training(
    *, actor: User, now: datetime, training: Training, version: int, end_date: date, reason: str
) -> Training:
    require(actor, *OVERSEERS)
    reason = required_text(reason, "Say why the training ends early.")
    training = unchanged(training, version)
    if end_date >= training.end_date:
        raise Refusal(f"It already ends on {training.end_date}.", field="end_date")
    training.end_date = end_date
    return ledger.save(training, "training.ended", actor=actor, now=now, reason=reason)
