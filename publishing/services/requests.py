"""An editor asks for an issue to go out. A worker then publishes it: see `publication`."""

from datetime import date, datetime

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.timetable import due_at
from common.refusals import Conflict, Refusal
from common.transactions import writing
from jobs import outbox
from publishing.draft import Draft
from publishing.models import Issue


@writing()
def request_publication(
    *, actor: User, now: datetime, report: str, on: date, seen: str, when_due: bool = False
) -> Issue:
    """Asking again for an issue that is out, or on its way, changes nothing."""
    require(actor, Role.EDITOR)
    draft = Draft(report, on, now)
    issue = draft.issue or Issue(report=draft.report.code, date=on)
    at = max(now, due_at(draft.catalogue, draft.report, on)) if when_due else now
    if issue.published_at or (issue.publish_at and issue.publish_at <= at):
        return issue
    if draft.obstacles:
        raise Refusal(" ".join(["The issue is not ready.", *draft.obstacles]))
    if seen != draft.seal:
        raise Conflict("The issue changed while you had it open. Look again, then publish it.")
    issue.publish_at = at
    issue.requested_by = actor
    issue.held_back = ""
    ledger.save(issue, "issue.requested", actor=actor, now=now)
    outbox.enqueue("publishing.publish", now=now, due_at=at, issue_id=issue.pk)
    return issue


@writing()
def cancel_publication(*, actor: User, now: datetime, issue: Issue, version: int) -> Issue:
    require(actor, Role.EDITOR)
    issue = unchanged(issue, version)
    if issue.published_at or not issue.publish_at:
        raise Refusal("That issue is not waiting to be published.")
    issue.publish_at = None
    return ledger.save(issue, "issue.cancelled", actor=actor, now=now)
