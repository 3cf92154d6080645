"""Keeping what is shipped changes no record, so the decision is an entry in the ledger."""

from collections.abc import Collection
from datetime import datetime
from typing import Any

from msgspec.structs import replace

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.models import Entry
from catalogue.approvals import propose_change
from catalogue.book import Catalogue
from catalogue.history import assumptions_in
from catalogue.models import Change
from catalogue.selectors import catalogue_on
from closemark.checklist.references import rests_on
from common.refusals import Conflict
from common.transactions import writing

KEPT, ACCEPTED = "reports.kept", "assumptions.accepted"


@writing()
def choose_reports(
    *, actor: User, now: datetime, reports: Collection[str], seen: int
) -> Change | None:
    """Gives the change for a second editor to approve, unless every report stays as it is."""
    require(actor, Role.EDITOR)
    catalogue = _as_seen(now, seen)
    switched = {
        code: replace(report, enabled=code in reports)
        for code, report in catalogue.reports.items()
        if report.enabled != (code in reports)
    }
    if not switched:
        ledger.write(KEPT, actor=actor, now=now, after={"reports": sorted(reports)})
        return None
    return propose_change(
        actor=actor,
        now=now,
        changes={"reports": switched},
        effective_date=None,
        reason="Choosing the reports that the desk issues",
        seen=seen,
    )


@writing()
def accept_assumptions(*, actor: User, now: datetime, seen: int) -> None:
    require(actor, Role.EDITOR)
    texts = list(assumptions_in_use(_as_seen(now, seen)))
    ledger.write(ACCEPTED, actor=actor, now=now, after={"assumptions": texts})


def latest(action: str) -> Entry | None:
    return Entry.objects.filter(action=action).order_by("sequence").last()


def assumptions_in_use(catalogue: Catalogue) -> dict[str, list[tuple[str, str, Any]]]:
    """Those that the reports which are on rest on."""
    used = {each for one in catalogue.enabled_reports for each in rests_on(catalogue, one)}
    return {
        text: made
        for text, entries in assumptions_in(catalogue).items()
        if (made := [each for each in entries if each[:2] in used])
    }


def assumptions_to_review(catalogue: Catalogue) -> list[str]:
    entry = latest(ACCEPTED)
    accepted = entry.content["after"]["assumptions"] if entry else []
    return [text for text in assumptions_in_use(catalogue) if text not in accepted]


def _as_seen(now: datetime, seen: int) -> Catalogue:
    catalogue = catalogue_on(now.date())
    if catalogue.version != seen:
        raise Conflict("The catalogue has changed since you looked. Open this page again.")
    return catalogue
