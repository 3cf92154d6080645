"""The API knows people by their tokens, and admits only the roles that a view lists."""

import base64
from typing import TYPE_CHECKING

from django.conf import settings
from django.utils import timezone
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from accounts.models import Token, User
from accounts.services.tokens import live_token
from common.rates import seconds_to_wait

if TYPE_CHECKING:  # DRF's views import this module
    from rest_framework.views import APIView


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, Token]:
        token = live_token(_secret(request))
        if token is None:
            raise AuthenticationFailed("Send a valid token, as “Authorization: Bearer TOKEN”.")
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        for_spreadsheet = request.GET.get("format") in ("csv", "xlsx")
        return 'Bearer realm="API", Basic realm="API"' if for_spreadsheet else "Bearer"


def _secret(request: Request) -> str:
    """Excel can keep a token out of the workbook only as a Basic password.

    That is for reading alone, as a browser would send it along with another site's form.
    """
    scheme, _, given = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() == "basic" and request.method in SAFE_METHODS:
        try:
            return base64.b64decode(given).partition(b":")[2].decode().strip()
        except ValueError:
            return ""
    return given.strip() if scheme.lower() == "bearer" else ""


class HasRole(BasePermission):
    message = "Your role does not allow this."

    def has_permission(self, request: Request, view: "APIView") -> bool:
        return caller(request).has_role(*getattr(view, "roles", ()))


class TokenRate(BaseThrottle):
    def allow_request(self, request: Request, view: "APIView") -> bool:
        assert isinstance(request.auth, Token)
        key = request.auth.hash[:32]
        self.seconds = seconds_to_wait(key, most=settings.API_RATE, now=timezone.now())
        return not self.seconds

    def wait(self) -> int:
        return self.seconds


def caller(request: Request) -> User:
    assert isinstance(request.user, User)
    return request.user
