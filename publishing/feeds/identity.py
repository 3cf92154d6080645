"""The keys by which clients know the servers: the operator's own, or made once in the home."""

import base64
import ipaddress
import os
from collections.abc import Callable
from datetime import datetime, timedelta
from pathlib import Path

import paramiko
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, ed25519
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from django.conf import settings
from OpenSSL import SSL
from paramiko.pkey import UnknownKeyType

from common.refusals import Refusal

LIFETIME = timedelta(days=3650)
INLINE = "base64:"  # in a setting, before a file's contents in place of its path


def new_settings(host: str, now: datetime) -> dict[str, str]:
    """For machines that share no disk."""
    files = {"CERTIFICATE": _self_signed(host, now), "HOST_KEY": _new_host_key()}
    return {
        f"CLOSEMARK_FEED_{name}": INLINE + base64.b64encode(content).decode()
        for name, content in files.items()
    }


def host_key() -> paramiko.PKey:
    path = _file(settings.FEED_HOST_KEY, "feed_host_key", _new_host_key)
    try:
        return paramiko.PKey.from_path(path)
    except (OSError, ValueError, TypeError, paramiko.SSHException, UnknownKeyType):
        cure = "CLOSEMARK_FEED_HOST_KEY must name an SSH private key with no passphrase."
        raise Refusal(f"Cannot use {path} as the host key. {cure}") from None


def tls(host: str, now: datetime) -> tuple[SSL.Context, x509.Certificate]:
    path = _file(settings.FEED_CERTIFICATE, "feed_certificate.pem", lambda: _self_signed(host, now))
    context = SSL.Context(SSL.TLS_SERVER_METHOD)
    context.set_min_proto_version(SSL.TLS1_2_VERSION)
    context.set_session_id(b"closemark")  # some clients insist on resuming it for data
    try:
        context.use_certificate_chain_file(str(path))
        context.use_privatekey_file(str(path))
        context.check_privatekey()
        return context, x509.load_pem_x509_certificates(path.read_bytes())[0]
    except (OSError, ValueError, SSL.Error):
        cure = "CLOSEMARK_FEED_CERTIFICATE must name a PEM file of a certificate and its key."
        raise Refusal(f"Cannot use {path} as the certificate. {cure}") from None


def _file(setting: str, name: str, make: Callable[[], bytes]) -> Path:
    if not setting or not setting.startswith(INLINE):
        return Path(setting or _kept(name, make))
    try:
        content = base64.b64decode(setting.removeprefix(INLINE))
    except ValueError:
        content = b""  # which is refused as any other damaged file is
    path = settings.HOME / f"given_{name}"
    path.unlink(missing_ok=True)
    return _kept(path.name, lambda: content)  # the libraries read only files


def _kept(name: str, make: Callable[[], bytes]) -> Path:
    path = settings.HOME / name
    if not path.exists():
        draft = path.with_name(f"{name}.{os.getpid()}")
        draft.touch(mode=0o600)
        draft.write_bytes(make())
        draft.replace(path)
    return path


def _new_host_key() -> bytes:
    key = ed25519.Ed25519PrivateKey.generate()
    return key.private_bytes(Encoding.PEM, PrivateFormat.OpenSSH, NoEncryption())


def _self_signed(host: str, now: datetime) -> bytes:
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Closemark feeds")])
    hosts = [_host_name(each) for each in sorted({host, "localhost", "127.0.0.1"})]
    certificate = x509.CertificateBuilder(
        issuer_name=name,
        subject_name=name,
        public_key=key.public_key(),
        serial_number=x509.random_serial_number(),
        not_valid_before=now.replace(tzinfo=None) - timedelta(days=1),
        not_valid_after=now.replace(tzinfo=None) + LIFETIME,
    ).add_extension(x509.SubjectAlternativeName(hosts), critical=False)
    private = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    return certificate.sign(key, hashes.SHA256()).public_bytes(Encoding.PEM) + private


def _host_name(host: str) -> x509.GeneralName:
    try:
        return x509.IPAddress(ipaddress.ip_address(host))
    except ValueError:
        return x509.DNSName(host.encode("idna").decode())
