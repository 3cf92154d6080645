from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from audit import keyring
from audit.signing import rotate_key
from common.commands import DeskCommand


class Command(DeskCommand):
    help = "Retires the signing key, which first vouches for its successor."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--lost", action="store_true", help="the old key cannot be recovered")

    def handle(self, *, lost: bool, **options: Any) -> None:
        key = rotate_key(now=timezone.now(), lost=lost)
        lines = [f"The desk now signs with {key}"]
        if keyring.uses_variable():
            lines.append(f"Take the old key out of {keyring.VARIABLE} on every machine.")
        else:
            lines.append(f"Back up {keyring.folder()}, and copy it to any other machine.")
        if lost:
            lines.append("No earlier key vouches for it, so send it to every subscriber.")
        self.show({"key": str(key)}, "\n".join(lines))
