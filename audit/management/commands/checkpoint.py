from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from audit.signing import latest_checkpoint, sign_checkpoint
from common.commands import DeskCommand
from common.refusals import Refusal


class Command(DeskCommand):
    help = "Prints the ledger's latest signed checkpoint, to keep somewhere else."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--new", action="store_true", help="first sign every entry so far")

    def handle(self, *, new: bool, **options: Any) -> None:
        latest = sign_checkpoint(now=timezone.now()) if new else latest_checkpoint()
        if latest is None:
            raise Refusal("This desk has no checkpoint. Run: closemark init")
        data = {"size": latest.size, "signed_at": latest.signed_at, "note": latest.note}
        self.show(data, latest.note)
