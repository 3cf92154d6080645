from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from accounts.selectors import user_named
from accounts.services.tokens import issue_token
from common.commands import DeskCommand


class Command(DeskCommand):
    help = "Prints a new API token for a user, and nothing else."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the user's name")
        parser.add_argument(
            "--label", default="Made at the command line", help="what their account page calls it"
        )

    def handle(self, *, name: str, label: str, **options: Any) -> None:
        token = issue_token(actor=None, now=timezone.now(), user=user_named(name), name=label)
        self.show({"token": token}, token)
