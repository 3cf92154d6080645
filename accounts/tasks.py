import logging
from smtplib import SMTPException, SMTPRecipientsRefused, SMTPResponseException

from django.core.mail import send_mail
from django.template.loader import render_to_string

from accounts.models import Link
from accounts.services import links
from common.transactions import writing
from jobs.outbox import Clock, handler

SUBJECTS: dict[str, str] = {
    Link.Purpose.INVITATION: "Your invitation to Closemark",
    Link.Purpose.RESET: "Reset your Closemark password",
    Link.Purpose.CONFIRMATION: "Confirm your address for Closemark",
}

logger = logging.getLogger(__name__)


@handler("accounts.answer_reset")
def answer_reset(*, clock: Clock, users: list[int]) -> None:
    links.answer_reset(now=clock(), users=users)


@handler("accounts.email_link")
def email_link(*, clock: Clock, link_id: int) -> None:
    unsent = links.live(clock()).filter(pk=link_id, sent_at=None)
    if (link := unsent.first()) is None:
        return
    context = {"person": link.user, "url": links.url_of(link)}
    body = render_to_string(f"accounts/email/{link.purpose}.txt", context)
    try:
        send_mail(SUBJECTS[link.purpose], body, None, [link.email])
    except SMTPRecipientsRefused as error:
        [(code, _)] = error.recipients.values()
        if code < 500:
            raise
        logger.warning("The mail server refused link %s's address for good (%s)", link_id, code)
        return
    except SMTPResponseException as error:
        # Only the code: the server's own words can quote the message, and errors are kept.
        raise SMTPException(f"The mail server refused it ({error.smtp_code}).") from None
    with writing():
        unsent.update(sent_at=clock())
