"""Signing in through the OpenID Connect provider, and linking an identity there."""

from typing import TYPE_CHECKING, Any

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_GET, require_POST

from accounts import sessions
from accounts.access import Request, allow
from accounts.models import Role, User
from accounts.services import identities, links
from common.forms import refusal_as_message
from common.refusals import Refusal

if TYPE_CHECKING:
    from accounts.provider import Provider


@login_not_required
@require_POST
def sign_in(request: HttpRequest) -> HttpResponse:
    return _hand_over(request, destination=sessions.destination_of(request))


@login_not_required
@require_POST
def join(request: HttpRequest, token: str) -> HttpResponse:
    return _hand_over(request, invitation=links.password_link(token, timezone.now()).pk)


@allow(*Role.values)
@require_POST
def link(request: Request) -> HttpResponse:
    sessions.require_recent(request, timezone.now())
    return _hand_over(request, linking=request.user.pk)


@allow(*Role.values)
@require_POST
def unlink(request: Request) -> HttpResponse:
    now = timezone.now()
    with refusal_as_message(request):
        sessions.require_recent(request, now)
        request.user = identities.unlink(actor=request.user, now=now)
        update_session_auth_hash(request, request.user)
        messages.success(request, "It is unlinked. Other browsers are signed out.")
    return redirect("account")


@login_not_required
@require_GET
def callback(request: HttpRequest) -> HttpResponse:
    now = timezone.now()
    with refusal_as_message(request):
        provider = _provider(request)
        subject, errand = provider.finish()
        identity = {"issuer": provider.issuer, "subject": subject}
        if "linking" in errand:
            if not isinstance(request.user, User) or request.user.pk != errand["linking"]:
                raise Refusal("You have been signed out. Sign in, then link it again.")
            identities.link(actor=request.user, now=now, **identity)
            messages.success(request, f"You can now sign in with {provider.name}.")
            return redirect("account")
        if "invitation" in errand:
            user = identities.join(now=now, link_id=errand["invitation"], **identity)
        else:
            user = identities.holder_of(**identity)
        destination = errand.get("destination", "/")
        return sessions.admit(request, user, now=now, means=provider.name, destination=destination)
    return redirect("account" if request.user.is_authenticated else "login")


def _hand_over(request: HttpRequest, **errand: Any) -> HttpResponse:
    """By a page that moves on, not a redirect.

    Browsers hold every redirect after a form to `form-action`, and a provider may pass people on
    to any host. This way the policy stays at 'self'.
    """
    provider = _provider(request)
    url = provider.start(**errand)
    if not request.user.is_authenticated:
        request.session.set_expiry(timezone.now() + sessions.TO_FINISH)
    response = render(request, "accounts/hand_over.html", {"provider": provider.name, "url": url})
    response["Refresh"] = f"0; url={url}"
    return response


def _provider(request: HttpRequest) -> "Provider":
    from accounts.provider import Provider  # slow to import, and most desks have none

    return Provider(request)
