"""A letter as one subscriber gets it."""

import textwrap

from django.conf import settings
from django.core.mail import EmailMessage
from django.urls import reverse
from django.utils.crypto import salted_hmac

from accounts.models import User
from catalogue.selectors import this_desk
from publishing import downloads
from publishing.mailing.choices import token_for
from publishing.models import Edition, Letter

ATTACHED: dict[str, list[str]] = {
    Letter.Kind.ISSUE: ["pdf"],
    Letter.Kind.CORRECTION: ["pdf", "csv"],
}
STOPS: dict[str, str] = {
    Letter.Kind.ISSUE: "this report's issues",
    Letter.Kind.CORRECTION: "all email, correction notices included",
    Letter.Kind.ALERT: "price alerts",
}
LONGEST_SUBJECT = 180
LONGEST_LINE = 200


def one_line(text: str) -> str:
    """For a header, in which "=?" would start an encoded word that could hide a line break."""
    printable = "".join(each if each.isprintable() else " " for each in text)
    return " ".join(printable.split()).replace("=?", "= ?")[:LONGEST_SUBJECT]


def attached_formats(letter: Letter) -> list[str]:
    files = letter.edition.files.filter(format__in=ATTACHED.get(letter.kind, []))
    return list(files.order_by("pk").values_list("format", flat=True))


def body_of(letter: Letter, unsubscribe_link: str) -> str:
    edition, desk = letter.edition, this_desk()
    later = Edition.objects.filter(report=edition.report, date=edition.date, pk__gt=edition.pk)
    parts = [
        desk.demo_label if desk and desk.is_demo else "",
        "A correction has been published since this was written." if later.exists() else "",
        "\n".join(_wrapped(line) for line in letter.text.splitlines()),
        f"On the site: {settings.SITE_URL}{_path(letter)}",
        f"To stop {STOPS[letter.kind]}: {unsubscribe_link}",
    ]
    return "\n\n".join(filter(None, parts)) + "\n"


def message_for(user: User, letter: Letter) -> EmailMessage:
    link = settings.SITE_URL + reverse("unsubscribe", args=[token_for(user, letter)])
    # The same each time, so that a mailbox can drop a repeat after a worker dies mid-send.
    identity = salted_hmac("publishing.message", f"{letter.key}:{user.pk}").hexdigest()
    headers = {
        "Message-ID": f"<{identity}@closemark>",
        "Auto-Submitted": "auto-generated",
        "List-Unsubscribe": f"<{link}>",
        "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
    }
    message = EmailMessage(letter.subject, body_of(letter, link), to=[user.email], headers=headers)
    for extension in attached_formats(letter):
        name = downloads.file_name(letter.edition, extension)
        content = downloads.content_of(letter.edition, extension)
        # As text, its line ends could change in transit, and it would no longer match its manifest.
        kind = "application/pdf" if extension == "pdf" else "application/octet-stream"
        message.attach(name, content, kind)
    return message


def _path(letter: Letter) -> str:
    edition = letter.edition
    if letter.alert_id:
        return reverse("alerts")
    if edition.data_only:
        return reverse("notices")
    return reverse("issue", args=[edition.report, edition.date])


def _wrapped(line: str) -> str:
    """Mail limits a line's length. This breaks only at spaces, so never inside a price."""
    return textwrap.fill(line, LONGEST_LINE, break_long_words=False, break_on_hyphens=False)
