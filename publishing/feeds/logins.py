"""Credentials that open the feeds and nothing else."""

import base64
import hashlib
import secrets
from datetime import datetime

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from django.db.models import QuerySet

from accounts.access import require
from accounts.models import User
from audit import ledger
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing
from publishing.entitlements import READERS
from publishing.models import FeedLogin

KEY_TYPES = ("ssh-ed25519", "ssh-rsa", "ecdsa-sha2-")


@writing()
def add_login(
    *, actor: User | None, now: datetime, user: User, label: str, public_key: str = ""
) -> tuple[FeedLogin, str]:
    """With its password, which cannot be read again. An actor of None is the operator."""
    if actor not in (None, user):
        raise Forbidden("Only its holder can make a feed login.")
    require(user, *READERS)
    password = "" if public_key else secrets.token_hex(20)
    login = FeedLogin(
        user=user,
        label=required_text(label, "Say what will use this login.", field="label")[:200],
        username=f"feed-{secrets.token_hex(5)}",
        hash=password and _hashed(password),
        key_fingerprint=public_key and key_fingerprint(_key_of(public_key)),
        created_at=now,
    )
    return ledger.save(login, "feed-login.added", actor=actor, now=now), password


@writing()
def revoke_login(*, actor: User | None, now: datetime, login: FeedLogin) -> None:
    login = FeedLogin.objects.get(pk=login.pk)
    if actor not in (None, login.user):
        raise Forbidden("Only its holder can revoke a feed login.")
    if login.revoked_at is None:
        login.revoked_at = now
        ledger.save(login, "feed-login.revoked", actor=actor, now=now)


def holder_of(username: str) -> User | None:
    login = _live(username).select_related("user").first()
    return login.user if login else None


def password_opens(username: str, password: str) -> bool:
    return _live(username).filter(hash=_hashed(password)).exists()


def key_opens(username: str, key: bytes) -> bool:
    return _live(username).filter(key_fingerprint=key_fingerprint(key)).exists()


def key_fingerprint(key: bytes) -> str:
    """As `ssh-keygen -l` prints it."""
    return "SHA256:" + base64.b64encode(hashlib.sha256(key).digest()).decode().rstrip("=")


def _live(username: str) -> QuerySet[FeedLogin]:
    if not username.isprintable():  # the database would refuse some of these
        return FeedLogin.objects.none()
    return FeedLogin.objects.filter(username=username, revoked_at=None, user__is_active=True)


def _key_of(line: str) -> bytes:
    line = line.strip()
    try:
        if line.startswith(KEY_TYPES):
            serialization.load_ssh_public_key(line.encode())
            return base64.b64decode(line.split()[1])
    except (ValueError, UnsupportedAlgorithm):
        pass
    cure = "Give the one line of an Ed25519, ECDSA or RSA key's .pub file."
    raise Refusal(f"This is not an SSH public key. {cure}", field="public_key")


def _hashed(password: str) -> str:
    """A quick hash is enough for 160 random bits."""
    return hashlib.sha256(password.encode(errors="replace")).hexdigest()
