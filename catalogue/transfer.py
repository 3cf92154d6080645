"""Exporting and importing. An import is a proposal like any other."""

from datetime import date, datetime

from accounts.access import require
from accounts.models import STAFF, Role, User
from audit import ledger
from catalogue.approvals import propose_change
from catalogue.files import changes_in, exported
from catalogue.models import Change
from catalogue.selectors import catalogue_on
from common.transactions import writing


def export_catalogue(*, actor: User | None, now: datetime, on: date | None) -> str:
    if actor:
        require(actor, *STAFF)
    catalogue = catalogue_on(on or date.max)
    text = exported(catalogue)
    with writing():
        details = {"catalogue_version": catalogue.version}
        ledger.write("catalogue.exported", actor=actor, now=now, on=on, after=details)
    return text


def import_catalogue(
    *, actor: User, now: datetime, content: bytes, effective_date: date | None, reason: str
) -> Change | None:
    """None if nothing differs."""
    require(actor, Role.EDITOR)
    catalogue = catalogue_on(date.max)
    if not (changes := changes_in(content, catalogue)):
        return None
    return propose_change(
        actor=actor,
        now=now,
        changes=changes,
        effective_date=effective_date,
        reason=reason,
        seen=catalogue.version,
    )
