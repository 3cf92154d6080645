from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from accounts.management.roles import add_role_option, roles_in
from accounts.selectors import user_named
from accounts.services import people
from common.commands import DeskCommand


class Command(DeskCommand):
    help = "Gives a person another role, as no admin can do for themselves."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the name with which they sign in")
        add_role_option(parser)

    def handle(self, *, name: str, role: list[str], **options: Any) -> None:
        roles = roles_in(role)
        user = people.add_roles(now=timezone.now(), user=user_named(name), roles=roles)
        said = f"{user} is now {' and '.join(user.roles)}."
        self.show({"name": user.username, "roles": user.roles}, said)
