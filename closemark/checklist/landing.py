"""When the checklist is in people's way: only until the first issue is out."""

from django.http import HttpRequest

from accounts.models import STAFF, Role, User
from publishing.models import Edition

WORKERS = (*STAFF, Role.ADMIN)
_IN_MENU = "checklist"


def first_issue_is_out() -> bool:
    return Edition.objects.filter(data_only=False).exists()


def lands_on_it(user: User) -> bool:
    return user.has_role(*WORKERS) and not first_issue_is_out()


def keep_in_menu(request: HttpRequest) -> None:
    if _IN_MENU not in request.session:
        request.session[_IN_MENU] = True


def is_in_menu(request: HttpRequest, user: User) -> bool:
    """It asks the session first, so that a running desk's pages pay no query for it."""
    if _IN_MENU in request.session and not lands_on_it(user):
        del request.session[_IN_MENU]
    return _IN_MENU in request.session
