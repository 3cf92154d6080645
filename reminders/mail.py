from collections.abc import Iterator
from contextlib import contextmanager
from smtplib import SMTPException, SMTPRecipientsRefused


@contextmanager
def addressless_errors() -> Iterator[None]:
    """A failed job keeps its error, and a mail server's refusal names the recipient."""
    try:
        yield
    except SMTPRecipientsRefused as error:
        codes = ", ".join(str(code) for code, _ in error.recipients.values())
        raise SMTPException(f"The mail server refused the recipient ({codes}).") from None
