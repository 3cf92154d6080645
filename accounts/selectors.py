from datetime import date, datetime

from accounts.models import Training, User
from audit.selectors import entries_for
from common.refusals import NotFound


def user_named(username: str) -> User:
    user = User.objects.filter(username__iexact=username.strip()).first()
    if user is None:
        raise NotFound(f"There is no user “{username}”. Add one with: closemark add_user")
    return user


def claimed_by(name: str) -> User | None:
    """The active user whom a visitor names. A database would take “ı” for “i”: a new tally."""
    if not (name.isascii() and name.isprintable()):
        return None
    return User.objects.filter(username__iexact=name, is_active=True).first()


def recorded_since(user: User, action: str, since: datetime) -> bool:
    """Whether the ledger has such an entry from after both that time and their last sign-in."""
    since = max(since, user.last_login or since)
    return entries_for(user).filter(action=action, at__gt=since).exists()


def people_with(*roles: str) -> list[User]:
    return [user for user in User.objects.order_by("username") if user.has_role(*roles)]


def trained_markets(user: User, on: date) -> set[str]:
    current = Training.objects.filter(user=user, start_date__lte=on, end_date__gte=on)
    return {code for markets in current.values_list("markets", flat=True) for code in markets}
