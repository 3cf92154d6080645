"""Changing the catalogue takes two editors: one puts a change forward, and another approves it."""

import json
from datetime import date, datetime

from django.db.models import Q
from django.urls import reverse

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.checks import check
from catalogue.differences import differences
from catalogue.models import Change, Version
from catalogue.selectors import Changes, Editions, with_changes
from catalogue.services import add_version, require_kinds
from common.canonical import plain_data
from common.refusals import Conflict, Forbidden, Refusal, required_text
from common.transactions import writing
from reminders.services import remind, settle


@writing()
def propose_change(
    *, actor: User, now: datetime, changes: Changes, effective_date: date, reason: str, seen: int
) -> Change:
    """`changes` replaces whole entries. `seen` is the latest version when its author looked."""
    require(actor, Role.EDITOR)
    require_kinds(changes)
    changes = plain_data(changes)
    change = Change(
        changes=json.dumps(changes, ensure_ascii=False),
        effective_date=effective_date,
        reason=required_text(reason, "Say why this should change."),
        based_on=Version.objects.filter(number__lte=max(seen, 1)).latest("number"),
        proposed_by=actor,
        proposed_at=now,
    )
    _require_applicable(change, now)
    for catalogue in Editions().since(effective_date):
        check(with_changes(catalogue, changes))
    if not differences(change):
        raise Refusal(f"The catalogue already says this on {effective_date}.")
    ledger.save(change, "change.proposed", actor=actor, now=now, reason=change.reason)
    others = User.objects.filter(is_active=True).exclude(pk=actor.pk)
    remind(
        [user for user in others if user.has_role(Role.EDITOR)],
        now=now,
        key=_reminder_key(change),
        text=f"{change} needs a second editor's approval by {effective_date}.",
        path=reverse("catalogue-change", args=[change.pk]),
    )
    return change


@writing()
def approve_change(*, actor: User, now: datetime, change: Change, version: int) -> Change:
    require(actor, Role.EDITOR)
    change = _waiting(change, version)
    if change.proposed_by_id == actor.pk:
        raise Forbidden("You put this change forward, so another editor must approve it.")
    _require_applicable(change, now)
    change.became = add_version(
        actor=actor,
        now=now,
        changes=json.loads(change.changes),
        effective_date=change.effective_date,
        reason=change.reason,
    )
    return _decide(change, Change.State.APPROVED, actor, now)


@writing()
def decline_change(
    *, actor: User, now: datetime, change: Change, version: int, reason: str
) -> Change:
    """By its own author, this withdraws it."""
    require(actor, Role.EDITOR)
    change = _waiting(change, version)
    change.decision = required_text(reason, "Say why it should not go ahead.")
    own = change.proposed_by_id == actor.pk
    return _decide(change, Change.State.WITHDRAWN if own else Change.State.DECLINED, actor, now)


def _waiting(change: Change, version: int) -> Change:
    change = unchanged(change, version)
    if change.state != Change.State.WAITING:
        raise Refusal(f"{change} was already {change.state}.")
    return change


def _decide(change: Change, state: str, actor: User, now: datetime) -> Change:
    change.state, change.decided_by, change.decided_at = state, actor, now
    settle(now=now, key=_reminder_key(change))
    return ledger.save(change, f"change.{state}", actor=actor, now=now, reason=change.decision)


def _require_applicable(change: Change, now: datetime) -> None:
    """Entries are replaced whole, so a version made or dated later would undo it, or be undone."""
    if change.effective_date < now.date():
        message = f"{change.effective_date} has passed. Put the change forward from today or later."
        raise Refusal(message, field="effective_date")
    own = _entries(change.changes)
    later = Q(number__gt=change.based_on_id) | Q(effective_date__gt=change.effective_date)
    for version in Version.objects.filter(later).order_by("-number"):
        if shared := own & _entries(version.changes):
            start = f" from {version.effective_date}" if version.effective_date else ""
            raise Conflict(
                f"{version} changes {min(shared)[1]}{start}: “{version.reason}”. "
                "Look at it as it now stands, and put your change forward from that date or later."
            )


def _entries(text: str) -> set[tuple[str, str]]:
    return {(kind, code) for kind, entries in json.loads(text).items() for code in entries}


def _reminder_key(change: Change) -> str:
    return f"catalogue-change-{change.pk}"
