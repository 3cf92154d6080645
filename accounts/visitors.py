"""Limits the public forms. The tally is in the database, so it holds across web processes."""

import secrets
from contextlib import suppress
from datetime import datetime, timedelta
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from django.conf import settings
from django.core import signing
from django.http import HttpRequest
from django.utils.crypto import salted_hmac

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


def address_of(request: HttpRequest) -> str:
    """Only the hops that the desk's own proxies added are believed: a visitor writes the rest."""
    proxies = settings.PROXIES
    hops = [hop.strip() for hop in request.headers.get("X-Forwarded-For", "").split(",")]
    if 0 < proxies <= len(hops) and _parsed(hops[-proxies]):
        return hops[-proxies]
    return request.META.get("REMOTE_ADDR", "")


def network_of(address: str) -> str:
    """One visitor can hold a whole /64 of IPv6."""
    parsed = _parsed(address)
    return str(ip_network((parsed, 64), strict=False) if parsed and parsed.version == 6 else parsed)


def admit(
    sending: str, *, now: datetime, address: str, email: str, ticket: str, allowance: int
) -> None:
    """Counts one arrival at the form for `sending`, or refuses it. Call it inside `writing()`."""
    Arrival.objects.filter(at__lte=now - PERIOD).delete()
    parsed = _parsed(address)
    place = f"{sending} {network_of(address)}"
    sender = f"{place} {email.casefold()}"
    # A private address is most likely a proxy's, with everyone behind it: slow it, never shut it.
    shared = parsed is None or not parsed.is_global
    if _count(sender if shared else place) >= allowance:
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


def _parsed(text: str) -> IPv4Address | IPv6Address | None:
    try:
        address = ip_address(text)
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def _count(key: str) -> int:
    return Arrival.objects.filter(key=hidden(key)).count()


def hidden(key: str) -> str:
    return salted_hmac(SALT, key, algorithm="sha256").hexdigest()
