"""A search's entries as CSV. The export is itself recorded."""

from collections.abc import Iterator
from datetime import datetime

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.models import Entry
from common.canonical import canonical
from common.spreadsheets import csv_lines
from common.transactions import writing
from compliance.trail.search import Filters, matching

COLUMNS = ("sequence", "at", "actor", "action", "record_type", "record_id", "series", "date")


@writing()
def export(*, actor: User, now: datetime, filters: Filters) -> Iterator[str]:
    """Records the export, and returns the CSV lines of all that matched until then."""
    require(actor, Role.COMPLIANCE)
    own = ledger.write("audit.exported", actor=actor, now=now, after={"filters": filters})
    rows = map(_row, matching(filters, reader=actor, before=own.sequence))
    return csv_lines([*COLUMNS, "reason", "before", "after", "leaf", "body"], rows)


def _row(entry: Entry) -> list[object]:
    values = (entry.content["before"], entry.content["after"])
    return [
        *(getattr(entry, name) for name in COLUMNS),
        entry.content["reason"],
        *(None if each is None else canonical(each) for each in values),
        entry.leaf,
        entry.body,
    ]
