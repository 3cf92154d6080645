"""Ties a person to an issuer and subject at the OpenID Connect provider.

Only that person makes the tie, while signed in or holding their invitation. Email addresses play
no part, since a provider may not check them and an admin can change them.
"""

from datetime import datetime

from allauth.socialaccount.models import SocialAccount
from django.conf import settings

from accounts.models import Link, User
from accounts.services import links
from audit import ledger
from common.refusals import Forbidden, NotFound, Refusal
from common.transactions import writing


def holder_of(issuer: str, subject: str) -> User:
    known = SocialAccount.objects.filter(provider=issuer, uid=subject, user__is_active=True)
    if (identity := known.first()) is None:
        raise Forbidden(
            "No active account here is linked to that identity. Use your invitation, "
            "or sign in with your password and link it from your account page."
        )
    return identity.user


def is_linked(user: User) -> bool:
    issuer = settings.OIDC and settings.OIDC["issuer"]
    return bool(issuer) and user.socialaccount_set.filter(provider=issuer).exists()


@writing()
def link(*, actor: User, now: datetime, issuer: str, subject: str) -> None:
    if SocialAccount.objects.filter(provider=issuer, uid=subject).exclude(user=actor).exists():
        raise Refusal("That identity is linked to another account here. Unlink it there first.")
    remove_all(actor=actor, now=now, user=actor, reason="Another was linked")
    SocialAccount.objects.create(user=actor, provider=issuer, uid=subject)
    identity = {"issuer": issuer, "subject": subject}
    ledger.write("user.identity-linked", actor=actor, now=now, record=actor, after=identity)


@writing()
def join(*, now: datetime, link_id: int, issuer: str, subject: str) -> User:
    """Accepts an invitation with an identity in place of a password."""
    invitation = links.live(now).filter(pk=link_id, purpose=Link.Purpose.INVITATION).first()
    if invitation is None:
        raise NotFound(links.SPENT)
    user = invitation.user
    link(actor=user, now=now, issuer=issuer, subject=subject)
    user.links.all().delete()
    return user


@writing()
def unlink(*, actor: User, now: datetime, reason: str = "") -> User:
    """Ends their sessions too, since the identity may have begun some."""
    user = User.objects.get(pk=actor.pk)
    if not user.has_usable_password():
        raise Refusal("You have no password, so this is your only way in. Ask the operator.")
    if remove_all(actor=user, now=now, user=user, reason=reason):
        user.end_sessions()
    return user


def remove_all(*, actor: User | None, now: datetime, user: User, reason: str) -> bool:
    """Whether there were any. It is part of another service, which checks the actor."""
    identities = list(user.socialaccount_set.all())
    for each in identities:
        was = {"issuer": each.provider, "subject": each.uid}
        ledger.write(
            "user.identity-unlinked", actor=actor, now=now, record=user, reason=reason, before=was
        )
        each.delete()
    return bool(identities)
