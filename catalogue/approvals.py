"""Changing the catalogue takes two editors, and a published methodology a consultation too.

Every route comes through here, and what a change needs is worked out again at each step.
"""

import json
from datetime import date, datetime

from django.db.models import Q
from django.urls import reverse

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.changing.guards import require_safe, tidied
from catalogue.changing.impact import Impact
from catalogue.changing.merging import Clash, carried_over
from catalogue.differences import differences_from
from catalogue.models import Change, Consultation, Version
from catalogue.selectors import Changes, catalogue_on
from catalogue.services import add_version
from common.refusals import Conflict, Forbidden, Refusal, required_text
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
    changes, today, urgent = tidied(changes), now.date(), bool(force_majeure.strip())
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
    later = _carried_forward(impact.changes, impact.start)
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
    _require_untouched(_undated(changes, start), Q(effective_date__gt=start))
    base = catalogue_on(start, version=change.based_on_id)
    try:
        changes = carried_over(changes, base, catalogue_on(start), force=False)
    except Clash as clash:
        kind, code = clash.args
        _require_untouched({kind: {code: None}}, Q(number__gt=change.based_on_id))
        raise
    impact = Impact(tidied(changes), start)
    _carried_forward(impact.changes, start)
    require_safe(impact, now)
    return impact


def _undated(changes: Changes, start: date) -> Changes:
    """All but holidays and closures, which bear their own dates and so may come in any order."""
    found = {kind: entries for kind, entries in changes.items() if kind != "calendars"}
    differences = differences_from(catalogue_on(start), {"canals": changes.get("canals", {})})
    altered = {each.code for each in differences if not each.field.startswith("closures")}
    return found | {"canals": dict.fromkeys(altered)}


def _carried_forward(changes: Changes, start: date) -> dict[date, Changes]:
    """What each later version of these entries must become, to keep both itself and this."""
    base, found = catalogue_on(start), {}
    later = _touching(changes, Q(effective_date__gt=start))
    for day in sorted({version.effective_date for version, _ in later if version.effective_date}):
        codes = {code for version, code in later if version.effective_date == day}
        touched = {
            kind: {code: data for code, data in entries.items() if code in codes}
            for kind, entries in changes.items()
        }
        try:
            found[day] = tidied(carried_over(touched, base, catalogue_on(day), force=False))
        except Clash as clash:
            kind, code = clash.args
            _require_untouched({kind: {code: None}}, Q(effective_date__gt=start))
            raise
    return found


def earliest_start(changes: Changes, today: date, *, force_majeure: bool = False) -> date:
    ahead = _touching(_undated(changes, today), Q(effective_date__gt=today))
    start = max([today, *(version.effective_date or today for version, _ in ahead)])
    return max(start, Impact(changes, start).earliest_start(today, force_majeure=force_majeure))


def _require_untouched(changes: Changes, among: Q) -> None:
    for version, code in _touching(changes, among):
        start = f" from {version.effective_date}" if version.effective_date else ""
        raise Conflict(
            f"{version} changes {code}{start}: “{version.reason}”. "
            "Look at it as it now stands, and put your change forward from that date or later."
        )


def _touching(changes: Changes, among: Q) -> list[tuple[Version, str]]:
    return [
        (version, code)
        for version in Version.objects.filter(among).order_by("-number")
        for kind, entries in json.loads(version.changes).items()
        for code in entries.keys() & changes.get(kind, {}).keys()
    ]


def _remind_editors(change: Change, text: str, now: datetime, but: User | None = None) -> None:
    people = User.objects.filter(is_active=True)
    remind(
        [user for user in people if user.has_role(Role.EDITOR) and user != but],
        now=now,
        key=_reminder_key(change, change.state),
        text=text,
        path=reverse("catalogue-change", args=[change.pk]),
    )


def _reminder_key(change: Change, state: str) -> str:
    return f"catalogue-change-{change.pk}-{state}"
