"""A person's own authenticator app and recovery codes."""

from contextlib import suppress

from allauth.mfa.adapter import get_adapter
from allauth.mfa.totp.internal.auth import generate_totp_secret
from cryptography.fernet import InvalidToken
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts import sessions
from accounts.access import Request, allow
from accounts.forms import CodeForm
from accounts.models import Role
from accounts.services import second_factor
from common.forms import refusal_as_message, refusal_on

OFFERED = "offered_secret"


@allow(*Role.values)
def overview(request: Request) -> HttpResponse:
    user = request.user
    is_on, is_recent = second_factor.is_on(user), sessions.is_recent(request, timezone.now())
    if is_recent and not is_on:
        return _set_up(request)
    context = {
        "is_on": is_on,
        "is_recent": is_recent,
        "is_required": second_factor.is_required(user),
        "codes_left": is_on and second_factor.recovery_codes_left(user),
    }
    return render(request, "accounts/second_factor.html", context)


@allow(*Role.values)
@require_POST
def new_recovery_codes(request: Request) -> HttpResponse:
    now = timezone.now()
    with refusal_as_message(request):
        sessions.require_recent(request, now)
        return _shown_once(request, second_factor.renew_recovery_codes(actor=request.user, now=now))
    return redirect("second-factor")


@allow(*Role.values)
@require_POST
def remove(request: Request) -> HttpResponse:
    now = timezone.now()
    with refusal_as_message(request):
        sessions.require_recent(request, now)
        second_factor.turn_off(actor=request.user, now=now)
        _keep_this_session(request, passed=False)
        messages.success(request, "Your second factor is removed. Other browsers are signed out.")
    return redirect("second-factor")


def _set_up(request: Request) -> HttpResponse:
    user, adapter, secret = request.user, get_adapter(), _offered_secret(request)
    form = CodeForm(request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            code = form.cleaned_data["code"]
            codes = second_factor.turn_on(actor=user, now=timezone.now(), secret=secret, code=code)
            del request.session[OFFERED]
            _keep_this_session(request, passed=True)
            return _shown_once(request, codes)
    drawing = adapter.build_totp_svg(adapter.build_totp_url(user, secret))
    context = {
        "form": form,
        "secret": secret,
        "qr_code": drawing[drawing.index("<svg") :],
        "is_required": second_factor.is_required(user),
    }
    return render(request, "accounts/second_factor_set_up.html", context)


def _offered_secret(request: Request) -> str:
    """The same one until it is used. Sessions are in the database, so it is encrypted here too."""
    with suppress(KeyError, InvalidToken):
        return get_adapter().decrypt(request.session[OFFERED])
    secret = generate_totp_secret()
    request.session[OFFERED] = get_adapter().encrypt(secret)
    return secret


def _keep_this_session(request: Request, *, passed: bool) -> None:
    update_session_auth_hash(request, request.user)
    request.session[sessions.PASSED] = passed


def _shown_once(request: Request, codes: list[str]) -> HttpResponse:
    return render(request, "accounts/recovery_codes.html", {"codes": codes})
