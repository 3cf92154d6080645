"""The main menu. People see only the pages that their roles can open."""

from typing import Any

from django.http import HttpRequest
from django.urls import resolve, reverse

from accounts.models import STAFF, User
from catalogue.selectors import this_desk

# A label, its page, and the key that follows "g".
MENU: list[tuple[str, str, str]] = [
    ("Board", "today", "b"),
    ("Record", "capture", "r"),
    ("Observations", "observations", "o"),
    ("Flags", "flags", "f"),
    ("Your deals", "your-deals", "d"),
    ("Market data", "references", "m"),
    ("Sources", "sources", "s"),
    ("Log", "communications", "l"),
    ("Issues", "issues", "i"),
    ("Freight", "freight", "v"),
    ("Compliance", "compliance", "c"),
    ("People", "people", "p"),
    ("Subscriptions", "entitlements", "u"),
]


def menu_for(user: User, path: str) -> list[dict[str, Any]]:
    items: list[dict[str, Any]] = []
    for label, name, key in MENU:
        url = reverse(name)
        if user.has_role(*vars(resolve(url).func)["roles"]):
            items.append({"label": label, "url": url, "key": key})
    within = [item for item in items if path.startswith(item["url"])]
    if within:
        max(within, key=lambda item: len(item["url"]))["current"] = True
    return items


def navigation(request: HttpRequest) -> dict[str, Any]:
    user = getattr(request, "user", None)
    if not isinstance(user, User):
        return {"desk": this_desk()}
    waiting = user.reminders.filter(dismissed_at=None).count() if user.has_role(*STAFF) else 0
    return {
        "desk": this_desk(),
        "menu": menu_for(user, request.path),
        "reminders_waiting": waiting,
        "is_staff": user.has_role(*STAFF),
    }
