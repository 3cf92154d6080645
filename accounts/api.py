"""The API knows people by their tokens, and admits only the roles that a view lists."""

from typing import TYPE_CHECKING

from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import BasePermission
from rest_framework.request import Request

from accounts.models import User
from accounts.services.tokens import holder_of

if TYPE_CHECKING:  # DRF's views import this module
    from rest_framework.views import APIView


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, None]:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        user = holder_of(secret.strip()) if scheme.lower() == "bearer" else None
        if user is None:
            raise AuthenticationFailed("Send a valid token, as “Authorization: Bearer TOKEN”.")
        return user, None

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class HasRole(BasePermission):
    message = "Your role does not allow this."

    def has_permission(self, request: Request, view: "APIView") -> bool:
        return caller(request).has_role(*getattr(view, "roles", ()))


def caller(request: Request) -> User:
    assert isinstance(request.user, User)
    return request.user
