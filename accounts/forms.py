from collections.abc import Iterator
from contextlib import contextmanager

from django import forms

from accounts.models import Role
from accounts.visitors import TooMany
from common.forms import VersionedForm, refusal_on


def password_field(label: str, autocomplete: str, help_text: str = "") -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(
        label=label, widget=widget, strip=False, max_length=1000, help_text=help_text
    )


class LimitedForm(forms.Form):
    """One that a visitor may send only so often."""

    status = 200

    @contextmanager
    def refusals(self) -> Iterator[None]:
        with refusal_on(self):
            try:
                yield
            except TooMany as refusal:
                self.status = refusal.status
                self.data = dict(self.data.items()) | {"ticket": refusal.ticket}
                raise


class SignInForm(LimitedForm):
    username = forms.CharField(
        max_length=150,
        widget=forms.TextInput(
            {"autofocus": True, "autocomplete": "username", "autocapitalize": "none"}
        ),
    )
    password = password_field("Password", "current-password")


class CodeForm(LimitedForm):
    code = forms.CharField(
        max_length=40,
        widget=forms.TextInput(
            {"autofocus": True, "autocomplete": "one-time-code", "autocapitalize": "none"}
        ),
    )


class ForgottenForm(LimitedForm):
    name = forms.CharField(
        label="Username or email address",
        max_length=254,
        widget=forms.TextInput(
            {"autofocus": True, "autocomplete": "username", "autocapitalize": "none"}
        ),
    )
    ticket = forms.CharField(required=False, max_length=500, widget=forms.HiddenInput)


class NewPasswordForm(forms.Form):
    password = password_field("New password", "new-password", "12 characters or more.")
    again = password_field("New password again", "new-password")

    def clean_again(self) -> str:
        again = self.cleaned_data["again"]
        if again != self.cleaned_data.get("password", again):
            raise forms.ValidationError("The two passwords differ. Type them again.")
        return again


class ResetPasswordForm(NewPasswordForm):
    revoke = forms.BooleanField(
        label="Also revoke all my API tokens and feed logins",
        required=False,
        help_text="They work without your password, so they carry on unless you tick this. "
        "Tick it if someone else may have used your account.",
    )


class ChangePasswordForm(ResetPasswordForm):
    current = password_field("Current password", "current-password")

    field_order = ["current"]


class TokenForm(forms.Form):
    name = forms.CharField(label="What it is for", max_length=200)


class PersonForm(forms.Form):
    full_name = forms.CharField(max_length=200, required=False)
    email = forms.EmailField(max_length=254, required=False)
    roles = forms.MultipleChoiceField(
        choices=Role.choices,
        widget=forms.CheckboxSelectMultiple,
        help_text="Compliance cannot also be a reporter or an editor.",
    )
    organisation = forms.CharField(
        max_length=200,
        required=False,
        widget=forms.TextInput({"list": "organisations", "autocomplete": "off"}),
        help_text="The customer whose subscriptions they read. A new name adds an organisation.",
    )


class AddPersonForm(PersonForm):
    username = forms.CharField(
        label="Username", max_length=150, widget=forms.TextInput({"autofocus": True})
    )

    field_order = ["username"]


class EditPersonForm(PersonForm, VersionedForm):
    is_active = forms.BooleanField(
        label="Active",
        required=False,
        help_text="Untick to end their sessions, tokens, feeds and email. Their records stay.",
    )
