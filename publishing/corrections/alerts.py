"""Reminders to editors. They are emailed too, so they hold nothing that a person typed."""

from datetime import datetime

from django.db.models import QuerySet
from django.urls import reverse

from accounts.models import Role, User
from accounts.selectors import people_with
from publishing.models import Correction, KnockOn
from reminders.services import remind, settle


def ask_approval(correction: Correction, now: datetime) -> None:
    editors = [each for each in people_with(Role.EDITOR) if each.pk != correction.proposed_by_id]
    state = "was held back, and needs approving again" if correction.remark else "awaits approval"
    _remind(editors, correction, f"approve:{correction.version}", f"{correction} {state}.", now)


def settle_approval(correction: Correction, now: datetime) -> None:
    settle(now=now, key=_key(correction, f"approve:{correction.version}"))


def ask_review(correction: Correction, now: datetime) -> None:
    editors = list(people_with(Role.EDITOR))
    if count := to_review(correction).count():
        text = f"{correction}: review the assessments that leaned on the old price ({count})."
        _remind(editors, correction, "review", text, now)
    if lapsed := correction.knock_ons.filter(lapsed=True):
        names = ", ".join(f"{each.series} of {each.date}" for each in lapsed)
        text = f"{correction}: these leaned on the old price, so their signatures lapsed: {names}."
        _remind(editors, correction, "lapsed", text, now)


def settle_review(correction: Correction, now: datetime) -> None:
    if not to_review(correction).exists():
        settle(now=now, key=_key(correction, "review"))


def to_review(correction: Correction) -> QuerySet[KnockOn]:
    """One that lapsed is reviewed by being signed again."""
    return correction.knock_ons.filter(lapsed=False, reviewed_at=None)


def _remind(
    editors: list[User], correction: Correction, what: str, text: str, now: datetime
) -> None:
    path = reverse("correction", args=[correction.pk])
    remind(editors, now=now, key=_key(correction, what), text=text, path=path)


def _key(correction: Correction, what: str) -> str:
    return f"correction:{correction.pk}:{what}"
