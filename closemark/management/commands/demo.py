import gc
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.utils import timezone

from catalogue.models import Desk
from closemark.demo.build import DAYS, build_demo
from closemark.demo.database import start_afresh
from closemark.serving import answer_to, require_free_port, serve
from common.commands import DeskCommand
from common.refusals import Refusal
from common.terminal import working

HOST = "127.0.0.1"
MOST_DAYS = 5000
COLLECT_AFTER = 100_000  # new objects. At the usual 700, much of the build goes on collecting


class Command(DeskCommand):
    help = "Builds an invented desk afresh, and serves it. It never touches a real desk."
    needs_desk = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--days", type=int, default=DAYS, metavar="N", help="past issue days")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--no-serve", action="store_true", help="build it, and stop")

    def handle(self, *, days: int, port: int, no_serve: bool, **options: Any) -> None:
        if not 0 <= days <= MOST_DAYS:
            raise Refusal(f"Give --days a number from 0 to {MOST_DAYS}.")
        if not no_serve:
            require_free_port(HOST, port)
        if port:
            answer_to(HOST, port)  # notices keep the address that they were written with
        self.stderr.write(f"Building the demo in {settings.HOME}", style_func=str)
        gc.set_threshold(COLLECT_AFTER)
        with working("Making the database"):
            start_afresh()
        passwords = build_demo(now=timezone.now(), days=days).passwords
        if no_serve:
            self._announce(f"http://{HOST}:{port}", passwords, served=False)
        else:
            serve(HOST, port, with_worker=True, on_ready=lambda at: self._announce(at, passwords))

    def _announce(self, address: str, passwords: dict[str, str], *, served: bool = True) -> None:
        start = f"Start it with `closemark serve` and CLOSEMARK_HOME={settings.HOME}, then open"
        lines = [
            Desk.demo_label,
            f"{'Open' if served else start} {address}/ and sign in as one of:",
            "",
            *(f"{name} {password}" for name, password in passwords.items()),
        ]
        self.show({"address": address, "passwords": passwords}, "\n".join(lines))
        self.stdout.flush()
