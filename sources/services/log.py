from collections.abc import Iterable
from datetime import UTC, datetime, timedelta

from accounts.access import require
from accounts.models import STAFF, User
from audit import ledger
from common.refusals import Refusal
from common.transactions import writing
from sources.models import (
    Attachment,
    Channel,
    Communication,
    Company,
    Contact,
    Exchange,
    Handle,
    Note,
)
from sources.names import fold
from sources.reading.files import File, check_size, safe_name, storable
from sources.selectors import merged_ids, survivor
from sources.services.checks import one_of
from sources.standing import day_of

BY_MESSENGER = (Channel.MESSAGE, Channel.CHAT)
CLOCK_DRIFT = timedelta(minutes=5)


@writing()
def log_communication(
    *,
    actor: User,
    now: datetime,
    channel: str,
    company: Company | None = None,
    contact: Contact | None = None,
    handle: Handle | None = None,
    occurred_at: datetime | None = None,
    exchange: str = "",
    subject: str = "",
    text: str = "",
    attachments: Iterable[File] = (),
) -> Communication:
    """A handle implies its contact, and a contact their company. A naive time is in UTC."""
    require(actor, *STAFF)
    attachments = list(attachments)
    if not (subject.strip() or text.strip() or attachments):
        raise Refusal("Say what was said, or attach a file.", field="text")
    entry = Communication(
        channel=one_of(channel, Channel.values, field="channel"),
        occurred_at=past_time(occurred_at, now),
        exchange=exchange_of(exchange),
        subject=storable(subject),
        text=storable(text),
    )
    address(entry, company, contact, handle)
    return store(entry, attachments, actor=actor, now=now)


@writing()
def add_note(
    *,
    actor: User,
    now: datetime,
    communication: Communication,
    text: str = "",
    attachments: Iterable[File] = (),
) -> None:
    """The only way to add to an entry, or to put it right."""
    require(actor, *STAFF)
    text, attachments = storable(text), list(attachments)
    if not (text or attachments):
        raise Refusal("Write a note, or attach a file.", field="text")
    if text:
        note = Note(
            communication=communication, text=text, folded=fold(text), added_by=actor, added_at=now
        )
        ledger.save(note, "communication.noted", actor=actor, now=now)
    for file in attachments:
        attach(communication, file, actor=actor, now=now)


def exchange_of(word: str) -> str:
    return word and one_of(word, Exchange.values, field="exchange")


def past_time(when: datetime | None, now: datetime) -> datetime:
    when = when.replace(tzinfo=when.tzinfo or UTC) if when else now
    if when > now + CLOCK_DRIFT:
        message = "That time is still to come. Give it in UTC, or add its offset, as in +08:00."
        raise Refusal(message, field="occurred_at")
    return when


def address(
    entry: Communication, company: Company | None, contact: Contact | None, handle: Handle | None
) -> None:
    """Says whom an entry was with, provided that the three agree."""
    if entry.channel in BY_MESSENGER:
        entry.handle = _verified(handle, contact, entry.occurred_at)
        contact = entry.handle.contact
    elif handle:
        raise Refusal("Only a message or a chat comes from a handle.", field="handle")
    company = company or (contact.company if contact else None)
    if company is None:
        raise Refusal("Say which company it was with.", field="company")
    if contact and contact.company_id not in merged_ids(company):
        raise Refusal(f"{contact} is not a contact at {company}.", field="contact")
    entry.company, entry.contact = survivor(company), contact


def store(
    entry: Communication, attachments: Iterable[File], *, actor: User, now: datetime
) -> Communication:
    entry.logged_by, entry.logged_at = actor, now
    entry.folded = fold(f"{entry.subject} {entry.correspondents} {entry.text}")
    ledger.save(entry, "communication.logged", actor=actor, now=now)
    for file in attachments:
        attach(entry, file, actor=actor, now=now)
    return entry


def attach(
    entry: Communication, file: File, *, actor: User, now: datetime, is_original: bool = False
) -> None:
    name = safe_name(file.name)
    check_size(name, len(file.content))
    attachment = Attachment(
        communication=entry,
        name=name,
        folded=fold(name),
        size=len(file.content),
        content=file.content,
        is_original=is_original,
        added_by=actor,
        added_at=now,
    )
    ledger.save(attachment, "attachment.added", actor=actor, now=now)


def _verified(handle: Handle | None, contact: Contact | None, when: datetime) -> Handle:
    if handle is None:
        cure = "Choose one, or verify it first on the contact's page."
        raise Refusal(f"A message or chat needs a verified handle. {cure}", field="handle")
    handle = Handle.objects.select_related("contact__company").get(pk=handle.pk)
    owner = handle.contact
    if handle.withdrawn_at:
        raise Refusal(f"{handle} has been withdrawn. Verify it again first.", field="handle")
    if contact and contact != owner:
        raise Refusal(f"{handle} is verified for {owner}, not {contact}.", field="handle")
    if not owner.in_post(day_of(when)):
        raise Refusal(f"{owner} was not at {owner.company} on {day_of(when)}.", field="handle")
    return handle
