from datetime import datetime
from typing import Any

from accounts.models import User
from audit import ledger


def revoke_logins(
    *, actor: User | None, now: datetime, user: User, reason: str, **signal: Any
) -> None:
    for login in user.feed_logins.filter(revoked_at=None):
        login.revoked_at = now
        ledger.save(login, "feed-login.revoked", actor=actor, now=now, reason=reason)
