"""Reading that the ledger records."""

from datetime import datetime

from accounts.access import require
from accounts.models import STAFF, User
from audit import ledger
from common.transactions import writing
from sources.models import Attachment


@writing()
def record_viewing(*, actor: User, now: datetime, what: str, count: int) -> None:
    """For any page that names sources in bulk."""
    require(actor, *STAFF)
    ledger.write("sources.viewed", actor=actor, now=now, after={"list": what, "rows": count})


@writing()
def download(*, actor: User, now: datetime, attachment: Attachment) -> bytes:
    require(actor, *STAFF)
    after = {"name": attachment.name, "communication_id": attachment.communication_id}
    ledger.write("attachment.downloaded", actor=actor, now=now, record=attachment, after=after)
    return bytes(attachment.content)
