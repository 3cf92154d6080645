import hashlib
import secrets
from datetime import datetime

from accounts.models import Token, User
from accounts.signals import tokens_revoked
from audit import ledger
from common.refusals import Forbidden, Refusal
from common.transactions import writing


@writing()
def issue_token(*, actor: User | None, now: datetime, user: User, name: str) -> str:
    """The new token, which cannot be read again. An actor of None is the operator."""
    if actor not in (None, user):
        raise Forbidden("Only its holder can make a token.")
    if not User.objects.get(pk=user.pk).is_active:
        raise Refusal(f"{user} has been deactivated. An admin can reactivate them.")
    secret = f"cm_{secrets.token_urlsafe(32)}"
    token = Token(user=user, name=name[:200], hash=_hashed(secret), created_at=now)
    ledger.save(token, "token.issued", actor=actor, now=now)
    return secret


@writing()
def revoke_token(*, actor: User, now: datetime, token: Token) -> None:
    token = Token.objects.get(pk=token.pk)
    if token.user != actor:
        raise Forbidden("Only its holder can revoke a token.")
    if token.revoked_at is None:
        token.revoked_at = now
        ledger.save(token, "token.revoked", actor=actor, now=now)


@writing()
def revoke_all(*, actor: User | None, now: datetime, user: User, reason: str) -> None:
    """Their feed logins too. It is part of another service, which checks the actor."""
    for token in user.tokens.filter(revoked_at=None):
        token.revoked_at = now
        ledger.save(token, "token.revoked", actor=actor, now=now, reason=reason)
    tokens_revoked.send(User, actor=actor, now=now, user=user, reason=reason)


def live_token(secret: str) -> Token | None:
    live = Token.objects.filter(revoked_at=None, user__is_active=True)
    return live.select_related("user").filter(hash=_hashed(secret)).first()


def _hashed(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()
