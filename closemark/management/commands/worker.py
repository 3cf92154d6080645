from argparse import ArgumentParser
from typing import Any

from celery import signals
from django.conf import settings

from audit.keychecks import require_desk_keys
from closemark.health import pulse
from closemark.serving import work
from common.commands import DeskCommand
from common.refusals import Refusal


class Command(DeskCommand):
    help = "Runs the Celery worker and scheduler, for a desk with REDIS_URL. Any number can run."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--no-scheduler", action="store_true", help="leave that to `closemark scheduler`"
        )

    def handle(self, *, no_scheduler: bool, **options: Any) -> None:
        if not settings.REDIS_URL:
            cure = "Set it, or run `closemark serve`, which then has a worker of its own."
            raise Refusal(f"A separate worker needs REDIS_URL. {cure}")
        require_desk_keys()
        signals.task_success.connect(lambda **done: pulse("worker"), weak=False)
        work(schedule=not no_scheduler, on_ready=self.announce)

    def announce(self) -> None:
        self.show({"worker": "ready"}, "The worker is ready. Ctrl-C stops it.")
        self.stdout.flush()
