from argparse import ArgumentParser
from ipaddress import ip_address
from typing import Any

from django.utils import timezone

from accounts.selectors import user_named
from accounts.services import lockouts
from common.commands import DeskCommand
from common.refusals import Refusal


class Command(DeskCommand):
    help = "Ends the lock-out of a user, or of an address, after failed attempts to sign in."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", nargs="?", help="the user's name")
        parser.add_argument("--address", type=ip_address, help="an IP address")

    def handle(self, *, name: str | None, address: object, **options: Any) -> None:
        if not name and not address:
            raise Refusal("Give a user's name, or --address.")
        if name:
            lockouts.unlock(now=timezone.now(), user=user_named(name))
        if address:
            lockouts.unlock_address(now=timezone.now(), address=str(address))
        unlocked = [str(each) for each in (name, address) if each]
        self.show({"unlocked": unlocked}, f"Unlocked {' and '.join(unlocked)}.")
