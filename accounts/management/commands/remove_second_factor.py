from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from accounts.selectors import user_named
from accounts.services.second_factor import remove_lost
from common.commands import DeskCommand


class Command(DeskCommand):
    help = "Removes a user's lost second factor and recovery codes, and ends their sessions."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the user's name")
        parser.add_argument("--reason", required=True, help="for the audit trail")

    def handle(self, *, name: str, reason: str, **options: Any) -> None:
        user = user_named(name)
        remove_lost(now=timezone.now(), user=user, reason=reason)
        self.show({"name": user.username}, f"{user} can now sign in and set up a new one.")
