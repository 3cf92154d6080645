"""The main menu. People see only the pages that their roles can open."""

from typing import Any

from django.http import HttpRequest
from django.urls import resolve, reverse

from accounts.models import User
from catalogue.selectors import this_desk

# A label, its page, and the key that follows "g".
MENU: list[tuple[str, str, str]] = []


def menu_for(user: User, path: str) -> list[dict[str, Any]]:
    items = []
    for label, name, key in MENU:
        url = reverse(name)
        if user.has_role(*vars(resolve(url).func)["roles"]):
            items.append({"label": label, "url": url, "key": key, "current": path.startswith(url)})
    return items


def navigation(request: HttpRequest) -> dict[str, Any]:
    user = getattr(request, "user", None)
    menu = menu_for(user, request.path) if isinstance(user, User) else []
    return {"desk": this_desk(), "menu": menu}
