from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.forms import NewPasswordForm, SignInForm
from accounts.services import passwords
from common.forms import refusal_on


class SignIn(LoginView):
    form_class = SignInForm
    template_name = "form.html"
    extra_context = {"title": "Sign in", "button": "Sign in"}

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        passwords.note_sign_in(actor=form.get_user(), now=timezone.now())
        return super().form_valid(form)


@login_not_required
def set_password(request: HttpRequest, identity: str, token: str) -> HttpResponse:
    holder = passwords.link_holder(identity, token)
    form = NewPasswordForm(request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            password = form.cleaned_data["password"]
            passwords.use_link(
                now=timezone.now(), identity=identity, token=token, password=password
            )
            messages.success(request, f"Your password is set. Sign in as {holder}.")
            return redirect("login")
    context = {"title": f"Set the password for {holder}", "form": form, "button": "Set password"}
    return render(request, "form.html", context)
