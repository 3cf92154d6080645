import secrets
from datetime import datetime

from django.contrib.auth.hashers import check_password, make_password

from accounts.models import Attempt, Link, User
from accounts.selectors import claimed_by
from accounts.services import identities, links, lockouts, tokens
from accounts.services.lockouts import Visitor
from accounts.services.people import set_password
from audit import ledger
from common.refusals import Refusal
from common.transactions import writing


def holder_of(*, now: datetime, visitor: Visitor, username: str, password: str) -> User:
    """A name that nobody has gets the same answers, as slowly, and is locked just the same."""
    with lockouts.guessing(Attempt.Kind.PASSWORD, now=now, name=username, visitor=visitor):
        user = claimed_by(username)
        if user is None:
            make_password(password)
        elif check_password(password, user.password):
            return user
        raise Refusal("That name and password do not match an active account.")


@writing()
def use_link(*, now: datetime, token: str, password: str, revoke: bool = False) -> User:
    """Signs nobody in, so the second factor is still asked for.

    Tokens and feed logins keep working, for the scripts that use them, unless `revoke` is set.
    """
    link = links.password_link(token, now)
    user = set_password(now=now, user=link.user, password=password)
    if link.email and not user.email_is_confirmed:
        user.confirmed_email = link.email
        ledger.save(user, "user.email-confirmed", actor=user, now=now)
    # Whoever had the old password could have linked an identity of their own.
    identities.unlink(actor=user, now=now, reason="The password was reset")
    if revoke:
        tokens.revoke_all(actor=user, now=now, user=user, reason="The password was reset")
    lockouts.forget_wrong_passwords(user)
    return user


def change_password(
    *,
    actor: User,
    now: datetime,
    visitor: Visitor,
    current: str,
    password: str,
    revoke: bool = False,
) -> User:
    user = User.objects.get(pk=actor.pk)
    with lockouts.guessing(Attempt.Kind.PASSWORD, now=now, name=user.username, visitor=visitor):
        if not check_password(current, user.password):
            raise Refusal("That is not your current password.", field="current")
    with writing():
        _require_unchanged(user)
        if revoke:
            tokens.revoke_all(actor=user, now=now, user=user, reason="The password was changed")
        return set_password(now=now, user=user, password=password)


@writing()
def shut_out_thief(*, now: datetime, user: User) -> None:
    """For the operator. It ends a stolen password at once, and all that it could have made."""
    user, reason = User.objects.get(pk=user.pk), "The password was stolen"
    if not user.has_usable_password():
        cure = "Shut them out at their provider, and have an admin deactivate them here."
        raise Refusal(f"{user} has no password. {cure}")
    # Not an unusable one, with which an admin could invite them afresh and take the account.
    user.set_password(secrets.token_urlsafe(32))
    user.confirmed_email = ""  # an admin's thief could have put in an address of their own
    ledger.save(user, "user.password-ended", actor=None, now=now, reason=reason)
    identities.remove_all(actor=None, now=now, user=user, reason=reason)
    tokens.revoke_all(actor=None, now=now, user=user, reason=reason)


@writing()
def note_sign_in(*, actor: User, now: datetime, means: str) -> None:
    _require_unchanged(actor)
    actor.links.filter(purpose=Link.Purpose.RESET).delete()
    ledger.write("user.signed-in", actor=actor, now=now, record=actor, reason=f"By {means}")


def _require_unchanged(user: User) -> None:
    """A password is checked outside the write lock, so it may have been reset meanwhile."""
    if User.objects.get(pk=user.pk).get_session_auth_hash() != user.get_session_auth_hash():
        raise Refusal("This account has just changed. Sign in again.")
