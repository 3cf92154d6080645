"""One-time links: invitations, resets, and confirmations of an email address.

One that is emailed is worked out as it is sent, so no page, job or ledger entry ever holds it.
"""

import re
import secrets
from datetime import datetime, timedelta

from django.conf import settings
from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac

from accounts import visitors
from accounts.access import require
from accounts.models import Link, Role, User
from accounts.selectors import recorded_since
from audit import ledger
from common.refusals import Forbidden, NotFound, Refusal
from common.transactions import writing
from jobs import outbox

Purpose = Link.Purpose

THREE_DAYS, HOUR = timedelta(days=3), timedelta(hours=1)
BETWEEN_EMAILS = timedelta(minutes=10)
REQUESTS_AN_HOUR = 10
TOKEN = re.compile(r"([0-9]{1,9})-[0-9a-f]{64}")
SPENT = "This link has been used or has expired. Ask for a new one."


@writing()
def invite(*, actor: User, now: datetime, user: User) -> str | None:
    """The link to hand over, or None if it goes by email."""
    require(actor, Role.ADMIN)
    user = _active(user)
    if user.has_joined:  # otherwise an admin could take over an editor's account
        cure = f"The operator can reset their password with: closemark reset_password {user}"
        raise Forbidden(f"{user} has already joined. {cure}")
    email = user.email if settings.SENDS_EMAIL else ""
    user.links.all().delete()
    link = _add(user, Purpose.INVITATION, now, THREE_DAYS, email)
    reason = f"By email to {email}" if email else ""
    ledger.write("user.invited", actor=actor, now=now, record=user, reason=reason)
    return None if email else url_of(link)


@writing()
def operators_link(*, now: datetime, user: User) -> str:
    user = _active(user)
    if user.has_joined:
        purpose, action = Purpose.RESET, "user.reset-issued"
    else:
        purpose, action = Purpose.INVITATION, "user.invited"
    user.links.all().delete()
    ledger.write(action, actor=None, now=now, record=user)
    return url_of(_add(user, purpose, now, THREE_DAYS))


@writing()
def ask_reset(*, now: datetime, address: str, name: str, ticket: str) -> None:
    """Does the same whoever is named, so that not even its speed says who has an account."""
    visitors.admit(
        "requests", now=now, address=address, email=name, ticket=ticket, allowance=REQUESTS_AN_HOUR
    )
    named = User.objects.filter(Q(username__iexact=name) | Q(email__iexact=name))
    outbox.enqueue("accounts.answer_reset", now=now, users=[user.pk for user in named])


@writing()
def answer_reset(*, now: datetime, users: list[int]) -> None:
    for user in User.objects.filter(pk__in=users, is_active=True):
        # Someone with no password is the provider's to shut out, so email must not give them one.
        may_reset = user.email_is_confirmed and user.has_usable_password()
        if may_reset and not _just_emailed(user, Purpose.RESET, now):
            _add(user, Purpose.RESET, now, HOUR, user.email)
            if not recorded_since(user, "user.reset-asked", now - timedelta(days=1)):
                ledger.write("user.reset-asked", actor=None, now=now, record=user)


@writing()
def ask_confirmation(*, actor: User, now: datetime) -> None:
    user = _active(actor)
    if not (settings.SENDS_EMAIL and user.email):
        raise Refusal("The desk has no way to email you. Ask an admin.")
    if _just_emailed(user, Purpose.CONFIRMATION, now):
        raise Refusal("A link was sent in the last ten minutes. Look for that one first.")
    _add(user, Purpose.CONFIRMATION, now, HOUR, user.email)


@writing()
def confirm_email(*, actor: User, now: datetime, token: str) -> None:
    link = confirmation_for(actor, token, now)
    link.user.confirmed_email = link.email
    link.user.links.filter(purpose=Purpose.CONFIRMATION).delete()
    ledger.save(link.user, "user.email-confirmed", actor=actor, now=now)


def confirmation_for(user: User, token: str, now: datetime) -> Link:
    """Holding the link is not enough: an admin may have had it sent to themselves."""
    return _found(live(now).filter(purpose=Purpose.CONFIRMATION, user=user), token)


def password_link(token: str, now: datetime) -> Link:
    return _found(live(now).exclude(purpose=Purpose.CONFIRMATION), token)


def live(now: datetime) -> QuerySet[Link]:
    return Link.objects.filter(expires_at__gt=now, user__is_active=True).select_related("user")


def url_of(link: Link) -> str:
    page = "confirm-email" if link.purpose == Purpose.CONFIRMATION else "set-password"
    return settings.SITE_URL + reverse(page, args=[_token(link)])


def _found(links: QuerySet[Link], token: str) -> Link:
    match = TOKEN.fullmatch(token)
    link = links.filter(pk=int(match[1])).first() if match else None
    if link is None or not constant_time_compare(token, _token(link)):
        raise NotFound(SPENT)
    return link


def _token(link: Link) -> str:
    return f"{link.pk}-{salted_hmac('accounts.links', link.nonce, algorithm='sha256').hexdigest()}"


def _add(user: User, purpose: str, now: datetime, life: timedelta, email: str = "") -> Link:
    Link.objects.filter(expires_at__lte=now).delete()
    link = user.links.create(
        purpose=purpose,
        email=email,
        nonce=secrets.token_hex(16),
        created_at=now,
        expires_at=now + life,
    )
    if email:
        outbox.enqueue("accounts.email_link", now=now, link_id=link.pk)
    return link


def _just_emailed(user: User, purpose: str, now: datetime) -> bool:
    emailed = user.links.filter(purpose=purpose, email=user.email)
    return emailed.filter(created_at__gt=now - BETWEEN_EMAILS).exists()


def _active(user: User) -> User:
    user = User.objects.get(pk=user.pk)
    if not user.is_active:
        raise Refusal(f"{user} has been deactivated. An admin can reactivate them.")
    return user
