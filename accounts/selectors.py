from datetime import date

from accounts.models import Training, User
from common.refusals import NotFound


def user_named(username: str) -> User:
    user = User.objects.filter(username__iexact=username.strip()).first()
    if user is None:
        raise NotFound(f"There is no user “{username}”. Add one with: closemark add_user")
    return user


def people_with(*roles: str) -> list[User]:
    return [user for user in User.objects.order_by("username") if user.has_role(*roles)]


def trained_markets(user: User, on: date) -> set[str]:
    current = Training.objects.filter(user=user, start_date__lte=on, end_date__gte=on)
    return {code for markets in current.values_list("markets", flat=True) for code in markets}
