from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from accounts.selectors import user_named
from accounts.services.links import operators_link
from audit.keychecks import require_secret_key
from common.commands import DeskCommand


class Command(DeskCommand):
    help = "Prints a link that sets a user's password once. The old one works until then."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the user's name")

    def handle(self, *, name: str, **options: Any) -> None:
        require_secret_key()  # it signs the link
        user = user_named(name)
        link = operators_link(now=timezone.now(), user=user)
        self.show(
            {"name": user.username, "link": link},
            f"This link sets the password for {user}, once, within three days:\n{link}",
        )
