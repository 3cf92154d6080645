"""Logging a file. Each service returns the entry, and whether it is new."""

from datetime import date, datetime

from accounts.access import require
from accounts.models import STAFF, User
from common.canonical import digest
from common.refusals import Refusal
from common.transactions import writing
from sources.models import Channel, Communication, Company, Contact, Handle
from sources.reading.files import File, check_size, safe_name, storable, unlabelled_text
from sources.reading.mail import Mail, read_mail
from sources.reading.markup import html_to_text
from sources.services import log
from sources.standing import day_of


@writing()
def drop_email(
    *,
    actor: User,
    now: datetime,
    file: File,
    company: Company | None = None,
    contact: Contact | None = None,
    exchange: str = "",
) -> tuple[Communication, bool]:
    """`company` and `contact` are for an email whose address the desk does not know."""
    require(actor, *STAFF)
    check_size(file.name, len(file.content))
    mail = read_mail(file)
    if logged := Communication.objects.filter(fingerprint=mail.fingerprint).first():
        return logged, False
    entry = Communication(
        channel=Channel.EMAIL,
        occurred_at=mail.sent_at or now,
        exchange=log.exchange_of(exchange),
        subject=mail.subject,
        text=mail.text,
        correspondents=mail.correspondents,
        fingerprint=mail.fingerprint,
    )
    if known := _correspondent(mail, day_of(entry.occurred_at)):
        company, contact = None, known
    elif not (company or contact):
        problem = f"{file.name} is from {mail.sender or 'no address'}, which matches no one contact"
        raise Refusal(f"{problem}. Say which company it belongs to.", field="company")
    log.address(entry, company, contact, None)
    log.store(entry, mail.attachments, actor=actor, now=now)
    log.attach(entry, file, actor=actor, now=now, is_original=True)
    return entry, True


@writing()
def drop_transcript(
    *,
    actor: User,
    now: datetime,
    file: File,
    handle: Handle | None,
    occurred_at: datetime | None = None,
    exchange: str = "",
) -> tuple[Communication, bool]:
    require(actor, *STAFF)
    check_size(file.name, len(file.content))
    entry = Communication(
        channel=Channel.CHAT,
        occurred_at=log.past_time(occurred_at, now),
        exchange=log.exchange_of(exchange),
        subject=safe_name(file.name),
        text=_transcript_text(file),
    )
    log.address(entry, None, None, handle)
    entry.fingerprint = digest([entry.contact_id, entry.text])
    if logged := Communication.objects.filter(fingerprint=entry.fingerprint).first():
        return logged, False
    log.store(entry, [], actor=actor, now=now)
    log.attach(entry, file, actor=actor, now=now, is_original=True)
    return entry, True


def _correspondent(mail: Mail, on: date) -> Contact | None:
    """The sender, or the first known recipient of an email that the desk sent."""
    people = User.objects.filter(email__iexact=mail.sender).exclude(email="")
    outgoing = any(user.has_role(*STAFF) for user in people)
    for address in filter(None, mail.recipients if outgoing else [mail.sender]):
        holders = [each for each in Contact.objects.filter(email=address) if each.in_post(on)]
        if len(holders) == 1:
            return holders[0]
    return None


def _transcript_text(file: File) -> str:
    text = storable(unlabelled_text(file.content) or "")
    is_named_html = file.name.lower().endswith((".htm", ".html"))
    if is_named_html or text.lower().startswith(("<!doctype html", "<html")):
        text = html_to_text(text)
    if not text or text.startswith("%PDF-"):
        cure = "Export the chat as text or HTML, or log it by hand and attach this file."
        raise Refusal(f"{file.name} holds no text that can be read. {cure}")
    return text
