"""An authenticator app (TOTP) and recovery codes, kept as allauth's authenticators.

Recovery codes are stored as hashes, so they outlive the secret key. The last code that was used
is in the database and not in a cache, so that no other process accepts it again.
"""

import hashlib
import re
import secrets
from datetime import datetime

from allauth.mfa.adapter import get_adapter
from allauth.mfa.models import Authenticator
from allauth.mfa.totp.internal.auth import TOTP, format_hotp_value, hotp_value
from cryptography.fernet import InvalidToken
from django.conf import settings
from django.utils.crypto import constant_time_compare

from accounts.models import STAFF, Attempt, Role, User
from accounts.services import lockouts
from accounts.services.lockouts import Visitor
from audit import ledger
from common.refusals import Refusal, required_text
from common.transactions import writing

APP, RECOVERY = Authenticator.Type.TOTP, Authenticator.Type.RECOVERY_CODES
SECONDS_A_STEP = 30
RECOVERY_CODES = 10
WRONG = "That code is wrong, or has been used. Wait for the next, and check your device's clock."
UNREADABLE = (
    "The desk's secret key has changed, so it cannot check your app's codes. "
    "Use a recovery code, or ask the desk's operator."
)


def is_required(user: User) -> bool:
    return settings.REQUIRE_SECOND_FACTOR and user.has_role(*STAFF, Role.ADMIN)


def is_on(user: User) -> bool:
    return Authenticator.objects.filter(user=user, type=APP).exists()


def holders() -> set[int]:
    return set(Authenticator.objects.filter(type=APP).values_list("user", flat=True))


def recovery_codes_left(user: User) -> int:
    return len(Authenticator.objects.get(user=user, type=RECOVERY).data["hashes"])


@writing()
def turn_on(*, actor: User, now: datetime, secret: str, code: str) -> list[str]:
    """Gives the recovery codes, which cannot be read again, and ends the actor's sessions."""
    if is_on(actor):
        raise Refusal("You have a second factor already. Remove it first.")
    step = _step_of(secret, code, now)
    if step is None:
        raise Refusal(WRONG, field="code")
    _spend(TOTP.activate(actor, secret).instance, now, step=step)
    actor.end_sessions()
    ledger.write("user.second-factor-added", actor=actor, now=now, record=actor)
    return _new_codes(actor)


@writing()
def renew_recovery_codes(*, actor: User, now: datetime) -> list[str]:
    _require_on(actor)
    ledger.write("user.recovery-codes-renewed", actor=actor, now=now, record=actor)
    return _new_codes(actor)


@writing()
def turn_off(*, actor: User, now: datetime) -> None:
    _remove(actor, actor=actor, now=now, reason="")


@writing()
def remove_lost(*, now: datetime, user: User, reason: str) -> None:
    """For the operator alone, so that an admin cannot weaken an editor's account."""
    reason = required_text(reason, "Say why, and how you know who asked.")
    _remove(user, actor=None, now=now, reason=reason)


def check(*, now: datetime, visitor: Visitor, user: User, code: str) -> str:
    """Uses up the code, and says which kind it was."""
    guess = lockouts.guessing(Attempt.Kind.CODE, now=now, name=user.username, visitor=visitor)
    with guess, writing():
        _require_on(user)
        if _use_recovery_code(user, code, now):
            return "recovery code"
        app = Authenticator.objects.get(user=user, type=APP)
        try:
            step = _step_of(get_adapter().decrypt(app.data["secret"]), code, now)
        except InvalidToken:
            raise Refusal(UNREADABLE, field="code") from None
        if step is None or step <= app.data["step"]:
            raise Refusal(WRONG, field="code")
        _spend(app, now, step=step)
        return "code"


@writing()
def follow_secret_key() -> list[User]:
    """Encrypts every secret under the present key, and gives those whose secret is unreadable."""
    adapter, stranded = get_adapter(), []
    for app in Authenticator.objects.filter(type=APP).select_related("user").order_by("user"):
        try:
            secret = adapter.decrypt(app.data["secret"])
        except InvalidToken:
            stranded.append(app.user)
            continue
        if settings.OLD_SECRET_KEY:
            app.data["secret"] = adapter.encrypt(secret)
            app.save()
    return stranded


def _step_of(secret: str, code: str, now: datetime) -> int | None:
    """One step either way allows for clocks and slow typing."""
    present = int(now.timestamp()) // SECONDS_A_STEP
    for step in (present + 1, present, present - 1):
        if constant_time_compare(_plain(code), format_hotp_value(hotp_value(secret, step))):
            return step
    return None


def _use_recovery_code(user: User, code: str, now: datetime) -> bool:
    codes = Authenticator.objects.get(user=user, type=RECOVERY)
    left = [each for each in codes.data["hashes"] if each != _hashed(code)]
    if left == codes.data["hashes"]:
        return False
    _spend(codes, now, hashes=left)
    ledger.write("user.recovery-code-used", actor=user, now=now, record=user)
    return True


def _spend(authenticator: Authenticator, now: datetime, **state: object) -> None:
    authenticator.data |= state
    authenticator.last_used_at = now
    authenticator.save()


def _new_codes(user: User) -> list[str]:
    codes = [secrets.token_bytes(10).hex("-", 2) for _ in range(RECOVERY_CODES)]
    data = {"hashes": [_hashed(code) for code in codes]}
    Authenticator.objects.update_or_create(user=user, type=RECOVERY, defaults={"data": data})
    return codes


def _remove(user: User, *, actor: User | None, now: datetime, reason: str) -> None:
    _require_on(user)
    Authenticator.objects.filter(user=user).delete()
    user.end_sessions()
    ledger.write("user.second-factor-removed", actor=actor, now=now, record=user, reason=reason)


def _require_on(user: User) -> None:
    if not is_on(user):
        raise Refusal(f"{user} has no second factor.")


def _plain(code: str) -> str:
    return re.sub(r"[\s-]", "", code).lower()


def _hashed(code: str) -> str:
    """A quick hash is enough for 80 random bits."""
    return hashlib.sha256(_plain(code).encode()).hexdigest()
