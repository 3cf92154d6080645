from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.deprecation import MiddlewareMixin

from accounts.models import User
from accounts.services.second_factor import is_required
from accounts.sessions import PASSED

# Even public pages are shut, since some of them show staff more.
STILL_OPEN = {
    "second-factor",
    "login",
    "logout",
    "provider-sign-in",
    "provider-callback",
    "set-password",
}


class SecondFactorMiddleware(MiddlewareMixin):
    """Where a second factor is required, a session that has not shown one can only set one up."""

    def process_view(
        self, request: HttpRequest, view: Callable[..., Any], *arguments: Any
    ) -> HttpResponse | None:
        if not settings.REQUIRE_SECOND_FACTOR:
            return None
        user, match = request.user, request.resolver_match
        if not isinstance(user, User) or not is_required(user) or request.session.get(PASSED):
            return None
        if match and match.url_name in STILL_OPEN:
            return None
        if "HX-Request" in request.headers:
            return HttpResponse(status=403, headers={"HX-Redirect": reverse("second-factor")})
        return redirect("second-factor")
