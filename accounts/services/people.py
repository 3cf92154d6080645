"""An actor of None is the operator at the command line, who needs no role."""

import re
from collections.abc import Collection
from datetime import datetime

from django.contrib.auth.password_validation import validate_password
from django.contrib.auth.tokens import default_token_generator
from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode

from accounts.access import require
from accounts.models import Organisation, Role, User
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
        raise Forbidden("You cannot grant yourself a role. Ask another admin.", field="roles")
    if user == actor and (Role.ADMIN not in roles or not is_active):
        raise Refusal("Another admin must do that, so that the desk is never left without one.")
    user.roles = _checked(roles)
    user.full_name = full_name
    user.email = email
    user.organisation = organisation
    user.is_active = is_active
    return ledger.save(_valid(user), "user.changed", actor=actor, now=now)


@writing()
def password_link(*, actor: User | None, now: datetime, user: User) -> str:
    """The path of a page that sets the password, once."""
    user = User.objects.get(pk=user.pk)
    if actor:
        require(actor, Role.ADMIN)
        # Otherwise an admin could take over an editor's account.
        if user.has_usable_password():
            cure = f"The operator can reset it with: closemark reset_password {user}"
            raise Forbidden(f"{user} has already set a password. {cure}")
    if not user.is_active:
        raise Refusal(f"{user} has been deactivated. An admin can reactivate them.")
    ledger.write("user.invited", actor=actor, now=now, record=user)
    identity = urlsafe_base64_encode(str(user.pk).encode())
    return reverse("set-password", args=[identity, default_token_generator.make_token(user)])


@writing()
def set_password(*, now: datetime, user: User, password: str) -> User:
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise Refusal(" ".join(error.messages)) from None
    user = User.objects.get(pk=user.pk)
    user.set_password(password)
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
