from datetime import datetime

from django.contrib.auth.tokens import default_token_generator
from django.utils.http import urlsafe_base64_decode

from accounts.models import User
from accounts.services.people import set_password
from audit import ledger
from common.refusals import NotFound, Refusal
from common.transactions import writing


def link_holder(identity: str, token: str) -> User:
    """Whose link this is. Setting a password or signing in ends every earlier link."""
    try:
        user = User.objects.filter(pk=int(urlsafe_base64_decode(identity)), is_active=True).first()
    except ValueError:
        user = None
    if user is None or not default_token_generator.check_token(user, token):
        raise NotFound("This link has been used or has expired. Ask an admin for a new one.")
    return user


@writing()
def use_link(*, now: datetime, identity: str, token: str, password: str) -> User:
    return set_password(now=now, user=link_holder(identity, token), password=password)


@writing()
def change_password(*, actor: User, now: datetime, current: str, password: str) -> User:
    if not User.objects.get(pk=actor.pk).check_password(current):
        raise Refusal("That is not your current password.", field="current")
    return set_password(now=now, user=actor, password=password)


@writing()
def note_sign_in(*, actor: User, now: datetime) -> None:
    ledger.write("user.signed-in", actor=actor, now=now, record=actor)
