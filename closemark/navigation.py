"""The main menu. People see only the pages that their roles can open."""

from functools import cache, lru_cache
from typing import Any

from django.http import HttpRequest
from django.urls import resolve, reverse

from accounts.models import STAFF, User
from catalogue.selectors import this_desk
from closemark.checklist.landing import is_in_menu

# A label, its page, and the key that follows "g".
MENU: list[tuple[str, str, str]] = [
    ("Board", "today", "b"),
    ("Record", "capture", "r"),
    ("Flags", "flags", "f"),
    ("Your deals", "your-deals", "d"),
    ("Sources", "sources", "s"),
    ("Log", "communications", "l"),
    ("Market data", "references", "m"),
    ("Issues", "issues", "i"),
    ("Compliance", "compliance", "c"),
    ("Observations", "observations", "o"),
    ("Portal", "portal", "h"),
    ("Notices", "notices", "n"),
    ("Corrections", "corrections", "x"),
    ("Deliveries", "mailings", "y"),
    ("Contracts", "contract-prices", "t"),
    ("Freight", "freight", "v"),
    ("Catalogue", "catalogue", "k"),
    ("Evidence pack", "evidence-pack", "e"),
    ("People", "people", "p"),
    ("Subscriptions", "entitlements", "u"),
]
IN_THE_BAR = 8  # the rest go under "More"
# Addresses that do not start with their item's, by their first part.
BELONGS_TO = {
    "markets": "today",
    "why": "issues",
    "audit": "compliance",
    "patterns": "compliance",
    "training": "compliance",
    "alerts": "portal",
    "email": "portal",
    "feeds": "portal",
}


def may_open(user: User, url: str) -> bool:
    roles = _roles_of(url)
    return roles is None or user.has_role(*roles)


def address_for(user: User, name: str) -> str | None:
    """None if their roles cannot open that page."""
    url = _address_of(name)
    return url if may_open(user, url) else None


# Every page asks about the whole menu, and the URLs never change.
@cache
def _address_of(name: str) -> str:
    return reverse(name)


@lru_cache(maxsize=200)
def _roles_of(url: str) -> tuple[str, ...] | None:
    return vars(resolve(url).func).get("roles")


def menu_for(user: User, path: str) -> list[dict[str, Any]]:
    items: list[dict[str, Any]] = []
    for label, name, key in MENU:
        if url := address_for(user, name):
            items.append({"label": label, "url": url, "key": key})
    if not user.has_role(*STAFF):
        items.sort(key=lambda item: item["url"] != reverse("portal"))  # a subscriber's first page
    if section := BELONGS_TO.get(path.split("/")[1]):
        path = _address_of(section)
    within = [item for item in items if path.startswith(item["url"])]
    if within:
        max(within, key=lambda item: len(item["url"]))["current"] = True
    return items


def navigation(request: HttpRequest) -> dict[str, Any]:
    user = getattr(request, "user", None)
    if not isinstance(user, User):
        return {"desk": this_desk()}
    waiting = user.reminders.filter(dismissed_at=None).count() if user.has_role(*STAFF) else 0
    menu = menu_for(user, request.path)
    if is_in_menu(request, user):
        url = reverse("checklist")
        current = request.path.startswith(url)
        menu.insert(0, {"label": "Checklist", "url": url, "key": "w", "current": current})
    return {
        "desk": this_desk(),
        "menu": menu[:IN_THE_BAR],
        "more_menu": menu[IN_THE_BAR:],
        "reminders_waiting": waiting,
        "is_staff": user.has_role(*STAFF),
    }
