"""Limits the public forms. The tally is in the database, so it holds across web processes."""

import secrets
from contextlib import suppress
from datetime import datetime, timedelta

from django.core import signing
from django.utils.crypto import salted_hmac

from accounts.addresses import is_public, network_of
from accounts.models import Arrival
from common.refusals import Refusal

PERIOD = timedelta(hours=1)
PAUSE = timedelta(minutes=1)
SALT = "accounts.visitors"


class TooMany(Refusal):
    """`ticket`, if there is one, lets the same form through after a pause."""

    status = 429

    def __init__(self, message: str, ticket: str = "") -> None:
        super().__init__(message)
        self.ticket = ticket


def admit(
    sending: str, *, now: datetime, address: str, email: str, ticket: str, allowance: int
) -> None:
    """Counts one arrival at the form for `sending`, or refuses it. Call it inside `writing()`."""
    Arrival.objects.filter(at__lte=now - PERIOD).delete()
    place = f"{sending} {network_of(address)}"
    sender = f"{place} {email.casefold()}"
    # A private address is most likely a proxy's, with everyone behind it: slow it, never shut it.
    if _count(place if is_public(address) else sender) >= allowance:
        raise TooMany(f"You have sent several {sending} in the last hour. Send this one later.")
    keys = [place, sender]
    if _count(place) >= allowance:
        keys.append(_redeemed(ticket, now))
    Arrival.objects.bulk_create(Arrival(key=hidden(key), at=now) for key in keys)


def _redeemed(ticket: str, now: datetime) -> str:
    wait = "The form is busy, and this has not been sent. Wait a minute, then send it again."
    with suppress(signing.BadSignature):
        number, issued = signing.loads(ticket, salt=SALT)
        age = now - datetime.fromisoformat(issued)
        if age < PAUSE:
            raise TooMany(wait, ticket)
        if age < PERIOD and not _count(number):
            return number
    raise TooMany(wait, signing.dumps([secrets.token_hex(16), now.isoformat()], salt=SALT))


def _count(key: str) -> int:
    return Arrival.objects.filter(key=hidden(key)).count()


def hidden(key: str) -> str:
    return salted_hmac(SALT, key, algorithm="sha256").hexdigest()
