from argparse import ArgumentParser
from typing import Any

from django.conf import settings

from audit.keychecks import require_desk_keys
from closemark.serving import serve
from common.commands import DeskCommand


class Command(DeskCommand):
    help = "Serves the site. Without REDIS_URL it runs the worker and scheduler too."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
        parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")

    def handle(self, *, host: str, port: int, **options: Any) -> None:
        require_desk_keys()
        serve(host, port, with_worker=not settings.REDIS_URL, on_ready=self.announce)

    def announce(self, address: str) -> None:
        text = f"The desk is at {address}\nCtrl-C stops it."
        if settings.REDIS_URL:
            text += " REDIS_URL is set, so run `closemark worker` too."
        self.show({"address": address}, text)
        self.stdout.flush()
