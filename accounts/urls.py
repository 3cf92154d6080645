from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts.views import account, people, provider, second_factor, sign_in

urlpatterns = [
    path("accounts/login/", sign_in.sign_in, name="login"),
    path("accounts/login/code/", sign_in.enter_code, name="enter-code"),
    path("accounts/logout/", LogoutView.as_view(), name="logout"),
    path("accounts/forgot-password/", sign_in.forgot_password, name="forgot-password"),
    path("accounts/set-password/<token>/", sign_in.set_password, name="set-password"),
    path("accounts/set-password/<token>/oidc/", provider.join, name="provider-join"),
    path("accounts/confirm-email/<token>/", account.confirm_email, name="confirm-email"),
    path("accounts/oidc/login/", provider.sign_in, name="provider-sign-in"),
    path("accounts/oidc/callback/", provider.callback, name="provider-callback"),
    path("accounts/me/", account.account, name="account"),
    path("accounts/me/password/", account.change_password, name="change-password"),
    path("accounts/me/email/", account.ask_confirmation, name="ask-confirmation"),
    path("accounts/me/oidc/link/", provider.link, name="link-provider"),
    path("accounts/me/oidc/unlink/", provider.unlink, name="unlink-provider"),
    path("accounts/me/second-factor/", second_factor.overview, name="second-factor"),
    path("accounts/me/second-factor/remove/", second_factor.remove, name="remove-second-factor"),
    path(
        "accounts/me/recovery-codes/", second_factor.new_recovery_codes, name="new-recovery-codes"
    ),
    path("accounts/me/tokens/<int:pk>/revoke/", account.revoke_token, name="revoke-token"),
    path("people/", people.everyone, name="people"),
    path("people/add/", people.add, name="add-person"),
    path("people/<int:pk>/", people.edit, name="person"),
    path("people/<int:pk>/invite/", people.invite, name="invite-person"),
]
