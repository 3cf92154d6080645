"""Where a visitor is calling from."""

from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from django.conf import settings
from django.http import HttpRequest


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
    if parsed and parsed.version == 6:
        return str(ip_network((parsed, 64), strict=False))
    return str(parsed)


def is_public(address: str) -> bool:
    parsed = _parsed(address)
    return parsed is not None and parsed.is_global


def _parsed(text: str) -> IPv4Address | IPv6Address | None:
    try:
        address = ip_address(text)
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address
