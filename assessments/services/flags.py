from datetime import datetime

from accounts.access import require
from accounts.models import STAFF, User
from assessments.evidence.additions import attachment_of
from assessments.models import Flag
from assessments.selectors import open_dates_of
from assessments.services.lapses import note_lapses_around
from audit import ledger
from common.refusals import Refusal, required_text
from common.transactions import writing
from market_data.models import Observation
from methodology.reasons import FLAG_REASONS, HOLDS

# The flags that hold a row for an editor. The others exclude it, which is an amendment.
HOLDING = tuple(word for word, reason in FLAG_REASONS.items() if reason in HOLDS)


@writing()
def raise_flag(
    *, actor: User, now: datetime, observation: Observation, word: str, note: str
) -> Flag:
    require(actor, *STAFF)
    note = required_text(note, "Say what you doubt, for the editor.", field="note")
    if word not in HOLDING:
        raise Refusal(f"“{word}” is not one of {', '.join(HOLDING)}.", field="word")
    observation = Observation.objects.get(pk=observation.pk)
    if obstacle := why_not_flag(observation):
        raise Refusal(obstacle)
    flag = Flag(
        observation=observation,
        series=observation.series,
        word=word,
        note=note,
        raised_by=actor,
        raised_at=now,
    )
    ledger.save(flag, "observation.flagged", actor=actor, now=now, reason=note)
    note_lapses_around(observation, now=now)
    return flag


def why_not_flag(observation: Observation) -> str:
    if observation.voided_at:
        return "It is void, so there is nothing to hold."
    if attached := attachment_of(observation):
        return f"It is attached to deal {attached.deal_id}. Flag that deal."
    if not open_dates_of(observation):
        return "Its assessment is published, so it cannot be held. Raise it with compliance."
    return ""
