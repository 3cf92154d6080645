from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts.views import account, people, sign_in

urlpatterns = [
    path("accounts/login/", sign_in.SignIn.as_view(), name="login"),
    path("accounts/logout/", LogoutView.as_view(), name="logout"),
    path("accounts/set-password/<identity>/<token>/", sign_in.set_password, name="set-password"),
    path("accounts/me/", account.account, name="account"),
    path("accounts/me/password/", account.change_password, name="change-password"),
    path("accounts/me/tokens/<int:pk>/revoke/", account.revoke_token, name="revoke-token"),
    path("people/", people.everyone, name="people"),
    path("people/add/", people.add, name="add-person"),
    path("people/<int:pk>/", people.edit, name="person"),
    path("people/<int:pk>/invite/", people.invite, name="invite-person"),
]
