"""The pages for someone who is not yet signed in."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.forms import Form
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts import sessions
from accounts.addresses import address_of
from accounts.forms import CodeForm, ForgottenForm, NewPasswordForm, ResetPasswordForm, SignInForm
from accounts.models import Link
from accounts.services import identities, links, passwords, second_factor
from common.forms import refusal_on


@login_not_required
def sign_in(request: HttpRequest) -> HttpResponse:
    now, sent = timezone.now(), request.POST.dict()
    if "login" in sent:  # what scripts written for allauth send
        sent.setdefault("username", sent["login"])
    form, destination = SignInForm(sent or None), sessions.destination_of(request)
    if form.is_valid():
        with form.refusals():
            visitor = sessions.visitor(request, form.cleaned_data["username"])
            user = passwords.holder_of(now=now, visitor=visitor, **form.cleaned_data)
            return sessions.admit(request, user, now=now, means="password", destination=destination)
    return _page(request, "accounts/sign_in.html", form, title="Sign in", next=destination)


@login_not_required
def enter_code(request: HttpRequest) -> HttpResponse:
    if (waiting := sessions.waiting(request)) is None:
        messages.error(request, "That sign-in has expired. Start again.")
        return redirect("login")
    user, means, destination = waiting
    form, now = CodeForm(request.POST or None), timezone.now()
    if form.is_valid():
        with form.refusals():
            visitor = sessions.visitor(request, user.username)
            kind = second_factor.check(now=now, visitor=visitor, user=user, **form.cleaned_data)
            means = f"{means} and {kind}"
            return sessions.begin(
                request, user, now=now, means=means, destination=destination, passed=True
            )
    lead = "Type the six digits from your authenticator app, or one of your recovery codes."
    words = {"title": "Enter your code", "lead": lead, "button": "Sign in"}
    return _page(request, "form.html", form, back=reverse("login"), **words)


@login_not_required
def forgot_password(request: HttpRequest) -> HttpResponse:
    if not settings.SENDS_EMAIL:
        messages.info(request, "This desk sends no email. Ask its operator to reset your password.")
        return redirect("login")
    form = ForgottenForm(request.POST or None)
    if form.is_valid():
        with form.refusals():
            links.ask_reset(now=timezone.now(), address=address_of(request), **form.cleaned_data)
            messages.success(
                request,
                "If that account has a confirmed email address, a link is on its way to it. "
                "If none comes, ask the desk's operator.",
            )
            return redirect("login")
    words = {"title": "Reset your password", "button": "Email me a link"}
    return _page(request, "form.html", form, back=reverse("login"), **words)


@login_not_required
def set_password(request: HttpRequest, token: str) -> HttpResponse:
    now = timezone.now()
    link = links.password_link(token, now)
    is_invitation = link.purpose == Link.Purpose.INVITATION
    form = (NewPasswordForm if is_invitation else ResetPasswordForm)(request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            password, revoke = form.cleaned_data["password"], form.cleaned_data.get("revoke", False)
            passwords.use_link(now=now, token=token, password=password, revoke=revoke)
            messages.success(request, f"Your password is set. Sign in as {link.user}.")
            return redirect("login")
    return _page(
        request,
        "accounts/set_password.html",
        form,
        title=f"Set the password for {link.user}",
        token=token,
        is_invitation=is_invitation,
        is_linked=identities.is_linked(link.user),
    )


def _page(request: HttpRequest, template: str, form: Form, **context: Any) -> HttpResponse:
    context |= {"form": form, "provider": settings.OIDC and settings.OIDC["name"]}
    return render(request, template, context, status=getattr(form, "status", 200))
