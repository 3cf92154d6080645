"""A person's own roles, password and API tokens."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.forms import Form
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts import sessions
from accounts.access import Request, allow
from accounts.forms import ChangePasswordForm, TokenForm
from accounts.models import Role
from accounts.services import identities, links, passwords, second_factor, tokens
from common.forms import refusal_as_message, refusal_on


@allow(*Role.values)
def account(request: Request) -> HttpResponse:
    user = request.user
    form = TokenForm(request.POST or None)
    secret = None
    if form.is_valid():
        # Shown in this reply and not after a redirect, so that no session ever stores it.
        secret = tokens.issue_token(actor=user, now=timezone.now(), user=user, **form.cleaned_data)
        form = TokenForm()
    live = user.tokens.filter(revoked_at=None).order_by("-pk")
    context = {
        "form": form,
        "secret": secret,
        "tokens": live,
        "has_second_factor": second_factor.is_on(user),
        "provider": settings.OIDC and settings.OIDC["name"],
        "is_linked": identities.is_linked(user),
        "sends_email": settings.SENDS_EMAIL,
        "is_recent": sessions.is_recent(request, timezone.now()),
    }
    return render(request, "accounts/account.html", context)


@allow(*Role.values)
def change_password(request: Request) -> HttpResponse:
    form = ChangePasswordForm(request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            request.user = passwords.change_password(
                actor=request.user,
                now=timezone.now(),
                visitor=sessions.visitor(request, request.user.username),
                current=form.cleaned_data["current"],
                password=form.cleaned_data["password"],
                revoke=form.cleaned_data["revoke"],
            )
            update_session_auth_hash(request, request.user)
            messages.success(request, "Your password is changed. Other browsers are signed out.")
            return redirect("account")
    context = {"title": "Change your password", "form": form, "back": reverse("account")}
    return render(request, "form.html", context)


@allow(*Role.values)
@require_POST
def revoke_token(request: Request, pk: int) -> HttpResponse:
    token = get_object_or_404(request.user.tokens.all(), pk=pk)
    tokens.revoke_token(actor=request.user, now=timezone.now(), token=token)
    messages.success(request, f"The token “{token}” no longer works.")
    return redirect("account")


@allow(*Role.values)
@require_POST
def ask_confirmation(request: Request) -> HttpResponse:
    with refusal_as_message(request):
        links.ask_confirmation(actor=request.user, now=timezone.now())
        messages.success(request, f"Open the link that is on its way to {request.user.email}.")
    return redirect("account")


@allow(*Role.values)
def confirm_email(request: Request, token: str) -> HttpResponse:
    user, now = request.user, timezone.now()
    link = links.confirmation_for(user, token, now)
    if request.method == "POST":
        links.confirm_email(actor=user, now=now, token=token)
        messages.success(request, f"{link.email} is confirmed.")
        return redirect("account")
    context = {
        "title": f"Is {link.email} yours?",
        "lead": "Whoever reads that mailbox will be able to reset your password.",
        "form": Form(),
        "button": "Yes, confirm it",
        "back": reverse("account"),
    }
    return render(request, "form.html", context)
