from typing import Any

from audit.keys import stored_keys
from common.commands import DeskCommand
from common.refusals import Refusal


class Command(DeskCommand):
    help = "Prints the desk's public key: one line for each that it has had, oldest first."

    def handle(self, **options: Any) -> None:
        stored = stored_keys()
        if not stored:
            raise Refusal("This desk has no signing key. Run: closemark init")
        data = [{"key": key.public_key, "adopted_at": key.adopted_at} for key in stored]
        self.show(data, "\n".join(map(str, stored)))
