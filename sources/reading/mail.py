"""An .eml file, as mail programs save it."""

import codecs
import mimetypes
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from email import message_from_bytes, policy
from email.message import Message
from email.utils import collapse_rfc2231_value, getaddresses, parsedate_to_datetime
from typing import cast

from common.canonical import digest
from common.refusals import Refusal
from sources.reading.charsets import header_text, labelled_text
from sources.reading.files import File, safe_name, storable
from sources.reading.markup import html_to_text, unflowed

BODY_TYPES = ("text/plain", "text/html")


class _AsWritten(policy.Compat32):
    """The default policy raises on some faulty headers, and loses undeclared characters."""

    def header_fetch_parse(self, name: str, value: str) -> str:
        raw = value.encode("utf-8", "surrogateescape")
        return re.sub(r"\r?\n", "", labelled_text(raw, None))


@dataclass(frozen=True)
class Mail:
    identity: str
    sender: str
    recipients: list[str]
    correspondents: str
    sent_at: datetime | None
    subject: str
    text: str
    attachments: list[File]

    @property
    def fingerprint(self) -> str:
        """The same however the message was saved, but not if anything that it says differs."""
        files = [attachment.content for attachment in self.attachments]
        people = [self.sender, self.recipients]
        return digest([self.identity, people, self.sent_at, self.subject, self.text, files])


def read_mail(file: File) -> Mail:
    try:
        message = message_from_bytes(_from_first_header(file.content), policy=_AsWritten())
        if "From" in message:
            return _read(message)
    except (RecursionError, ValueError):
        pass
    cure = "Save the message again from your mail program, as an .eml file."
    raise Refusal(f"{file.name} cannot be read as an email with a sender. {cure}")


def _from_first_header(data: bytes) -> bytes:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16").encode()
    return data.removeprefix(codecs.BOM_UTF8).lstrip()


def _read(message: Message) -> Mail:
    pieces = list(_pieces(message))
    people = [name for name in ("From", "To", "Cc") if name in message]
    return Mail(
        identity=storable(message.get("Message-ID", "")),
        sender=next(iter(_addresses(message, "From")), ""),
        recipients=_addresses(message, "To"),
        correspondents="\n".join(f"{name}: {header_text(message[name])}" for name in people),
        sent_at=_sent_at(message),
        subject=header_text(message.get("Subject", "")),
        text="\n\n".join(piece for piece in pieces if isinstance(piece, str) and piece),
        attachments=[piece for piece in pieces if isinstance(piece, File)],
    )


def _addresses(message: Message, header: str) -> list[str]:
    pairs = getaddresses(message.get_all(header, []))
    return [storable(address).lower() for _, address in pairs if "@" in address]


def _sent_at(message: Message) -> datetime | None:
    with suppress(ValueError, OverflowError):
        sent = parsedate_to_datetime(message.get("Date", ""))
        return sent.replace(tzinfo=sent.tzinfo or UTC).astimezone(UTC)
    return None


def _pieces(part: Message) -> Iterator[str | File]:
    """The body's text and the attachments, in order."""
    if not part.is_multipart():
        yield _leaf(part)
        return
    children = cast(list[Message], part.get_payload())
    if part.get_content_maintype() == "message":
        content = b"".join(child.as_bytes(policy=policy.compat32) for child in children)
        yield File(_file_name(part), content)
    elif part.get_content_subtype() == "alternative":
        yield from _one_version([list(_pieces(child)) for child in children])
    else:
        for child in children:
            yield from _pieces(child)


def _one_version(versions: list[list[str | File]]) -> Iterator[str | File]:
    """The plainest text that says anything, and the files of every version."""
    texts = ([piece for piece in each if isinstance(piece, str) and piece] for each in versions)
    yield from next(filter(None, texts), [])
    yield from (piece for each in versions for piece in each if isinstance(piece, File))


def _leaf(part: Message) -> str | File:
    content = cast(bytes, part.get_payload(decode=True) or b"")
    attached = part.get_content_disposition() == "attachment" or part.get_filename()
    # A multipart is a leaf when its boundary is missing, and is then best shown as it stands.
    readable = part.get_content_type() in BODY_TYPES or part.get_content_maintype() == "multipart"
    if attached or not readable:
        return File(_file_name(part), content)
    text = storable(labelled_text(content, part.get_content_charset()))
    if part.get_content_subtype() == "html":
        return html_to_text(text)
    if _parameter(part, "format") == "flowed":
        return unflowed(text, drop_space=_parameter(part, "delsp") == "yes")
    return text


def _parameter(part: Message, name: str) -> str:
    return collapse_rfc2231_value(part.get_param(name, "")).lower()


def _file_name(part: Message) -> str:
    extension = mimetypes.guess_extension(part.get_content_type()) or ""
    return safe_name(header_text(part.get_filename("")) or f"attachment{extension}")
