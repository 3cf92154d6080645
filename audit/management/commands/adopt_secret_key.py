from typing import Any

from audit.keychecks import adopt_secret_key
from common.commands import DeskCommand


class Command(DeskCommand):
    help = "Makes this machine's secret key the desk's. Sessions and links under the old one end."

    def handle(self, **options: Any) -> None:
        adopt_secret_key()
        self.show(
            {"secret_key": "adopted"},
            "The desk now has this machine's secret key. Give it to every other, and restart them.",
        )
