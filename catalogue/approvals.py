"""Changing the catalogue takes two editors, and a published methodology a consultation too.

Every route comes through here, and what a change needs is worked out again at each step.
"""

import json
from datetime import date, datetime

from django.db.models import Q
from django.urls import reverse

from accounts.access import require
from accounts.models import Role, User
from accounts.selectors import people_with
from audit import ledger
from audit.conflicts import unchanged
from catalogue.changing.guards import require_safe, tidied
from catalogue.changing.impact import Impact
from catalogue.changing.merging import carried_over
from catalogue.changing.overlaps import (
    carried_forward,
    rebased,
    require_untouched,
    touching,
    undated,
)
from catalogue.layers import Changes
from catalogue.models import Change, Consultation, Version
from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing
from reminders.services import remind, settle

MOST_LISTED = 40  # rows of one change in a report's public list


@writing()
def propose_change(
    *,
    actor: User,
    now: datetime,
    changes: Changes,
    effective_date: date | None,
    reason: str,
    seen: int,
    force_majeure: str = "",
) -> Change:
    """`changes` holds whole entries. `seen` is the latest version when its author looked.

    With no date, it applies from the earliest that it may.
    """
    require(actor, Role.EDITOR)
    changes, today = tidied(changes), now.date()
    urgent = bool(force_majeure.strip())
    change = Change(
        changes=json.dumps(changes, ensure_ascii=False),
        effective_date=effective_date or earliest_start(changes, today, force_majeure=urgent),
        reason=required_text(reason, "Say why this should change."),
        force_majeure=force_majeure.strip(),
        based_on=Version.objects.filter(number__lte=max(seen, 1)).latest("number"),
        proposed_by=actor,
        proposed_at=now,
    )
    impact = checked(change, now)
    if change.effective_date < (first := impact.earliest_start(today, force_majeure=urgent)):
        message = f"{impact.route} The earliest date that leaves time for comments is {first}."
        raise Refusal(message, field="effective_date")
    ledger.save(change, "change.proposed", actor=actor, now=now, reason=change.reason)
    text = f"{change} needs a second editor's approval by {change.effective_date}."
    _remind_editors(change, text, now, but=actor)
    return change


@writing()
def approve_change(*, actor: User, now: datetime, change: Change, version: int) -> Change:
    require(actor, Role.EDITOR)
    change = at_step(change, version, Change.State.WAITING)
    if change.proposed_by_id == actor.pk:
        raise Forbidden("You put this change forward, so another editor must approve it.")
    change.agreed_by = actor
    impact = checked(change, now)
    if not impact.to_consult_on:
        return enact(change, impact, actor=actor, now=now)
    move_on(change, Change.State.AGREED, actor=actor, now=now)
    _remind_editors(change, f"{change} is agreed, and needs its public notice.", now)
    return change


@writing()
def decline_change(
    *, actor: User, now: datetime, change: Change, version: int, reason: str
) -> Change:
    """By its own author, this withdraws it. Once it is announced, only a decision ends it."""
    require(actor, Role.EDITOR)
    change = at_step(change, version, Change.State.WAITING, Change.State.AGREED)
    change.decision = required_text(reason, "Say why it should not go ahead.")
    own = change.proposed_by_id == actor.pk
    state = Change.State.WITHDRAWN if own else Change.State.DECLINED
    return move_on(change, state, actor=actor, now=now)


def at_step(change: Change, version: int, *states: str) -> Change:
    change = unchanged(change, version)
    if change.state == Change.State.WAITING and change.state not in states:
        raise Refusal(f"{change} first needs a second editor's approval.")
    if change.state not in states:
        raise Refusal(f"{change} {'is' if change.is_open else 'was'} already {change.state}.")
    return change


def move_on(change: Change, state: str, *, actor: User, now: datetime) -> Change:
    change.state = state
    if not change.is_open:
        change.decided_by, change.decided_at = actor, now
    for step in Change.State:
        settle(now=now, key=_reminder_key(change, step))
    return ledger.save(change, f"change.{state}", actor=actor, now=now, reason=change.decision)


def enact(change: Change, impact: Impact, *, actor: User, now: datetime) -> Change:
    consulted = Consultation.objects.filter(change=change, closing_date__lt=now.date())
    if impact.to_consult_on and not consulted.exists():
        raise Refusal(f"{change} cannot be adopted before its comments close.")
    change.listed = {
        report: {"rows": rows[:MOST_LISTED], "more": max(len(rows) - MOST_LISTED, 0)}
        for report, rows in impact.by_report.items()
        if report in impact.runs or _is_public(report, now.date())
    }
    later = carried_forward(impact.changes, impact.start)
    change.became = add_version(
        actor=actor,
        now=now,
        changes=impact.changes,
        effective_date=change.effective_date,
        reason=change.reason,
    )
    for day, changes in later.items():
        reason = f"Keeps {change.became} in force beside what was already set for {day}"
        add_version(actor=actor, now=now, changes=changes, effective_date=day, reason=reason)
    return move_on(change, Change.State.APPROVED, actor=actor, now=now)


def _is_public(report: str, on: date) -> bool:
    return any(each.code == report for each in catalogue_on(on).enabled_reports)


def checked(change: Change, now: datetime) -> Impact:
    """What it would do to the catalogue as that now stands, provided that it does no harm."""
    if change.effective_date < now.date():
        message = f"{change.effective_date} has passed. Put the change forward from today or later."
        raise Refusal(message, field="effective_date")
    start, changes = change.effective_date, json.loads(change.changes)
    # Entries are replaced whole, so a version that is dated later would undo this one.
    require_untouched(undated(changes, start), Q(effective_date__gt=start))
    base = catalogue_on(start, version=change.based_on_id)
    changes = rebased(changes, base, catalogue_on(start), blaming=Q(number__gt=change.based_on_id))
    impact = Impact(changes, start)
    carried_forward(impact.changes, start)  # only so that a clash is refused now
    require_safe(impact, now)
    return impact


def expected_impact(change: Change) -> Impact:
    """For its page. Unlike `checked` it refuses nothing, so that a stale one can be declined."""
    start = change.effective_date
    base, onto = catalogue_on(start, version=change.based_on_id), catalogue_on(start)
    return Impact(carried_over(json.loads(change.changes), base, onto, force=True), start)


def earliest_start(changes: Changes, today: date, *, force_majeure: bool = False) -> date:
    ahead = touching(undated(changes, today), Q(effective_date__gt=today))
    start = max([today, *(version.effective_date or today for version, _ in ahead)])
    return max(start, Impact(changes, start).earliest_start(today, force_majeure=force_majeure))


def _remind_editors(change: Change, text: str, now: datetime, but: User | None = None) -> None:
    remind(
        [user for user in people_with(Role.EDITOR) if user != but],
        now=now,
        key=_reminder_key(change, change.state),
        text=text,
        path=reverse("catalogue-change", args=[change.pk]),
    )


def _reminder_key(change: Change, state: str) -> str:
    return f"catalogue-change-{change.pk}-{state}"
