"""Who may do what. Services call `require`; views also say whom they `allow`."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django_htmx.middleware import HtmxDetails

from accounts.models import User
from common.refusals import Forbidden

View = Callable[..., HttpResponseBase]


class Request(HttpRequest):
    """A request from someone who has signed in."""

    user: User
    htmx: HtmxDetails


def require(actor: User, *roles: str) -> None:
    """Checks the stored roles, which may have changed since `actor` was loaded."""
    _check(User.objects.get(pk=actor.pk), roles)


def allow(*roles: str) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: Request, *args: Any, **kwargs: Any) -> HttpResponseBase:
            _check(request.user, roles)
            return view(request, *args, **kwargs)

        vars(guarded)["roles"] = roles  # the menu shows people only what they can open
        return guarded

    return decorate


def _check(user: User, roles: tuple[str, ...]) -> None:
    if not user.is_active:
        raise Forbidden(f"{user} has been deactivated. An admin can reactivate them.")
    if not user.has_role(*roles):
        raise Forbidden(f"This needs the role of {' or '.join(roles)}, which {user} does not hold.")
