"""An actor of None is the operator at the command line, who needs no role."""

import re
from collections.abc import Collection
from datetime import datetime

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from accounts.access import require
from accounts.models import Organisation, Role, User
from accounts.services import tokens
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing

USERNAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._@+-]{0,149}")


@writing()
def add_user(
    *,
    actor: User | None,
    now: datetime,
    username: str,
    roles: Collection[str],
    full_name: str = "",
    email: str = "",
    organisation: Organisation | None = None,
) -> User:
    if actor:
        require(actor, Role.ADMIN)
    if not USERNAME.fullmatch(username):
        message = "A user name is up to 150 letters, digits and . _ @ + -, with no spaces."
        raise Refusal(message, field="username")
    if User.objects.filter(username__iexact=username).exists():
        raise Refusal(f"There is already a user “{username}”. Pick another name.", field="username")
    user = User(
        username=username,
        roles=_checked(roles),
        full_name=full_name,
        email=email,
        confirmed_email="" if actor else email,
        organisation=organisation,
    )
    user.set_unusable_password()
    return ledger.save(_valid(user), "user.added", actor=actor, now=now)


@writing()
def change_user(
    *,
    actor: User,
    now: datetime,
    user: User,
    version: int,
    roles: Collection[str],
    full_name: str,
    email: str,
    organisation: Organisation | None,
    is_active: bool,
) -> User:
    require(actor, Role.ADMIN)
    user = unchanged(user, version)
    if user == actor and not set(roles) <= set(user.roles):
        cure = f"Ask another admin, or have the operator run: closemark add_role {user.username}"
        raise Forbidden(f"You cannot grant yourself a role. {cure} --role ROLE", field="roles")
    if user == actor and (Role.ADMIN not in roles or not is_active):
        raise Refusal("Another admin must do that, so that the desk is never left without one.")
    if user.is_active and not is_active:
        _shut_out(user, actor=actor, now=now)
    if email != user.email:
        user.confirmed_email = ""
        user.links.exclude(email="").delete()
    user.roles = _checked(roles)
    user.full_name = full_name
    user.email = email
    user.organisation = organisation
    user.is_active = is_active
    return ledger.save(_valid(user), "user.changed", actor=actor, now=now)


@writing()
def add_roles(*, now: datetime, user: User, roles: Collection[str]) -> User:
    """For the operator alone, who could as well add a user with those roles."""
    user = User.objects.get(pk=user.pk)
    combined = _checked({*user.roles, *_checked(roles)})
    if combined == user.roles:
        return user
    user.roles = combined
    return ledger.save(user, "user.changed", actor=None, now=now)


@writing()
def set_password(*, now: datetime, user: User, password: str) -> User:
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise Refusal(" ".join(error.messages)) from None
    user = User.objects.get(pk=user.pk)
    user.set_password(password)
    user.links.all().delete()
    return ledger.save(user, "user.password-set", actor=user, now=now)


@writing()
def organisation_named(*, actor: User | None, now: datetime, name: str) -> Organisation:
    """Adds the organisation if it is new."""
    if actor:
        require(actor, Role.ADMIN)
    name = required_text(name, "Name the organisation.", field="organisation")
    if len(name) > 200:
        raise Refusal("An organisation's name is at most 200 characters.", field="organisation")
    known = Organisation.objects.filter(name__iexact=name).first()
    return known or ledger.save(Organisation(name=name), "organisation.added", actor=actor, now=now)


def _shut_out(user: User, *, actor: User, now: datetime) -> None:
    """Nothing that they hold works again, even if they are reactivated."""
    user.end_sessions()
    user.links.all().delete()
    tokens.revoke_all(actor=actor, now=now, user=user, reason=f"{user} was deactivated")


def _checked(roles: Collection[str]) -> list[str]:
    if not roles or not set(roles) <= set(Role.values):
        raise Refusal(f"Give one or more of these roles: {', '.join(Role.values)}.", field="roles")
    if Role.COMPLIANCE in roles and (Role.REPORTER in roles or Role.EDITOR in roles):
        message = "Compliance oversees reporters and editors, so one person cannot be both."
        raise Refusal(message, field="roles")
    return [role for role in Role.values if role in roles]


def _valid(user: User) -> User:
    try:
        user.clean_fields()
    except ValidationError as error:
        field, messages = next(iter(error.message_dict.items()))
        raise Refusal(f"{field.replace('_', ' ')}: {messages[0]}", field=field) from None
    return user
