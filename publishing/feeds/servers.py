"""Starts both servers, and records what subscribers need in order to reach and trust them."""

import socket
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from urllib.parse import urlsplit

from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.serialization import Encoding
from django.conf import settings

from common.refusals import Refusal
from publishing.feeds import ftps, identity, sftp
from publishing.feeds.clients import Clients
from publishing.feeds.logins import key_fingerprint
from publishing.models import FeedServer

EVERY_INTERFACE = ("0.0.0.0", "::")


@contextmanager
def running(
    *,
    now: datetime,
    host: str,
    ftps_port: int,
    sftp_port: int,
    passive_ports: Sequence[int] | None = None,
    public_address: str | None = None,
    new_keys: bool = False,
) -> Iterator[FeedServer]:
    """Port 0 takes any that is free."""
    site = urlsplit(settings.SITE_URL).hostname
    name = settings.FEED_HOST or (site if site and host in EVERY_INTERFACE else host)
    with (
        _listen(host, ftps_port, "--ftps-port") as for_ftps,
        _listen(host, sftp_port, "--sftp-port") as for_sftp,
    ):
        context, certificate = identity.tls(name, now)
        host_key = identity.host_key()
        server = FeedServer(
            pk=1,
            host=name,
            ftps_port=for_ftps.getsockname()[1],
            sftp_port=for_sftp.getsockname()[1],
            certificate=certificate.public_bytes(Encoding.PEM),
            certificate_fingerprint=certificate.fingerprint(hashes.SHA256()).hex(":").upper(),
            host_key_fingerprint=key_fingerprint(host_key.asbytes()),
        )
        if not new_keys:
            _require_known_keys(server)
        server.save()
        with (
            Clients().watched() as clients,
            ftps.serving(for_ftps, context, passive_ports, public_address, clients),
            sftp.serving(for_sftp, host_key, clients),
        ):
            yield server


def _require_known_keys(server: FeedServer) -> None:
    """Subscribers pin the keys, so another machine must not start with ones of its own making."""
    known = FeedServer.objects.first() or server
    has_certificate = server.certificate_fingerprint == known.certificate_fingerprint
    has_host_key = server.host_key_fingerprint == known.host_key_fingerprint
    if not (
        (settings.FEED_CERTIFICATE or has_certificate) and (settings.FEED_HOST_KEY or has_host_key)
    ):
        raise Refusal(
            "This machine's feed keys are not the ones that subscribers know. Set "
            "CLOSEMARK_FEED_CERTIFICATE and CLOSEMARK_FEED_HOST_KEY to those, or change them "
            "with --new-keys and tell every subscriber."
        )


def _listen(host: str, port: int, option: str) -> socket.socket:
    if not 0 <= port <= 65535:
        raise Refusal(f"There is no port {port}. Give {option} a number from 1 to 65535.")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except OSError as error:
        cure = f"Check --host and {option}."
        raise Refusal(f"Cannot listen on {host}, port {port}: {error.strerror}. {cure}") from None
