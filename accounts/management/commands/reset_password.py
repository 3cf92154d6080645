from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from accounts.selectors import user_named
from accounts.services.links import operators_link
from accounts.services.passwords import shut_out_thief
from audit.keychecks import require_secret_key
from common.commands import DeskCommand
from common.transactions import writing


class Command(DeskCommand):
    help = "Prints a link that sets a user's password once. The old one works until then."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the user's name")
        parser.add_argument(
            "--stolen",
            action="store_true",
            help="end the old one now, with their sessions, API tokens and feed logins",
        )

    def handle(self, *, name: str, stolen: bool, **options: Any) -> None:
        require_secret_key()  # it signs the link
        user, now = user_named(name), timezone.now()
        with writing():
            if stolen:
                shut_out_thief(now=now, user=user)
            link = operators_link(now=now, user=user)
        self.show(
            {"name": user.username, "link": link},
            f"This link sets the password for {user}, once, within three days:\n{link}",
        )
