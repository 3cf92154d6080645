"""The one way into a session. A password and a provider both come through `admit`."""

from datetime import datetime, timedelta
from typing import NamedTuple

from django.conf import settings
from django.contrib import auth
from django.contrib.sessions.models import Session
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme

from accounts.addresses import address_of
from accounts.models import User
from accounts.services import passwords, second_factor
from accounts.services.lockouts import Visitor
from common.refusals import Refusal
from common.transactions import writing

LIFETIME = timedelta(hours=12)
RECENT = timedelta(minutes=15)
TO_FINISH = timedelta(minutes=10)
BROWSER_REMEMBERED = timedelta(days=90)
BROWSER_COOKIE = "closemark_browser"
PASSED = "passed_second_factor"


class Waiting(NamedTuple):
    """Someone who has still to give their code."""

    user: User
    means: str
    destination: str


def visitor(request: HttpRequest, username: str) -> Visitor:
    known = request.get_signed_cookie(
        BROWSER_COOKIE, default=None, salt=BROWSER_COOKIE, max_age=BROWSER_REMEMBERED
    )
    return Visitor(address_of(request), familiar=known == username.lower())


def destination_of(request: HttpRequest) -> str:
    asked = request.POST.get("next") or request.GET.get("next", "")
    is_here = asked.startswith("/") and url_has_allowed_host_and_scheme(asked, allowed_hosts=None)
    return asked if is_here and asked.isprintable() else "/"


def admit(
    request: HttpRequest, user: User, *, now: datetime, means: str, destination: str
) -> HttpResponse:
    if not second_factor.is_on(user):
        return begin(request, user, now=now, means=means, destination=destination)
    auth.logout(request)
    request.session["waiting"] = [user.pk, user.get_session_auth_hash(), means, destination]
    request.session.set_expiry(now + TO_FINISH)
    return redirect("enter-code")


def waiting(request: HttpRequest) -> Waiting | None:
    if "waiting" not in request.session:
        return None
    pk, signature, means, destination = request.session["waiting"]
    user = User.objects.filter(pk=pk, is_active=True).first()
    if user is None or user.get_session_auth_hash() != signature:
        return None
    return Waiting(user, means, destination)


def begin(
    request: HttpRequest,
    user: User,
    *,
    now: datetime,
    means: str,
    destination: str,
    passed: bool = False,
) -> HttpResponse:
    with writing():
        passwords.note_sign_in(actor=user, now=now, means=means)
        Session.objects.filter(expire_date__lt=now).delete()
        request.session.flush()
        auth.login(request, user)
    request.session.update({"signed_in_at": now.isoformat(), PASSED: passed})
    request.session.set_expiry(now + LIFETIME)
    response = redirect(destination)
    response.set_signed_cookie(
        BROWSER_COOKIE,
        user.username.lower(),
        salt=BROWSER_COOKIE,
        max_age=BROWSER_REMEMBERED,
        path="/accounts/",
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


def is_recent(request: HttpRequest, now: datetime) -> bool:
    at = request.session.get("signed_in_at")
    return at is not None and now - datetime.fromisoformat(at) < RECENT


def require_recent(request: HttpRequest, now: datetime) -> None:
    """So that a browser left open is not enough to change how its owner signs in."""
    if not is_recent(request, now):
        raise Refusal("To change how you sign in, first sign in again.")
