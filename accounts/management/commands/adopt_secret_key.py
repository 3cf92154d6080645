from argparse import ArgumentParser
from typing import Any

from accounts.services.second_factor import follow_secret_key
from audit.keychecks import adopt_secret_key
from common.commands import DeskCommand
from common.refusals import Refusal
from common.transactions import writing


class Command(DeskCommand):
    help = "Makes this machine's secret key the desk's. Sessions and links under the old one end."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--old-key-lost", action="store_true", help="go on, though authenticator apps will fail"
        )

    def handle(self, *, old_key_lost: bool, **options: Any) -> None:
        with writing():
            stranded = [user.username for user in follow_secret_key()]
            if stranded and not old_key_lost:
                raise Refusal(
                    f"The authenticator apps of {', '.join(stranded)} would stop working. Set "
                    "CLOSEMARK_OLD_SECRET_KEY to the old key and run this again. Or add "
                    "--old-key-lost, and tell them to sign in with a recovery code."
                )
            adopt_secret_key()
        self.show(
            {"secret_key": "adopted", "need_recovery_codes": stranded},
            "The desk now has this machine's secret key. Give it to every other, and restart them.",
        )
