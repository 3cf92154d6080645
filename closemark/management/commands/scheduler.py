from typing import Any

from celery import signals
from django.conf import settings

from closemark.health import pulse
from closemark.serving import work
from common.commands import DeskCommand
from common.refusals import Refusal


class Command(DeskCommand):
    help = "Runs the scheduler alone, beside `worker --no-scheduler`. Any number can run."

    def handle(self, **options: Any) -> None:
        if not settings.REDIS_URL:
            cure = "Set it, or run `closemark serve`, which then has a scheduler of its own."
            raise Refusal(f"A separate scheduler needs REDIS_URL. {cure}")
        signals.after_task_publish.connect(lambda **sent: pulse("scheduler"), weak=False)
        work(jobs=False, on_ready=self.announce)

    def announce(self) -> None:
        self.show({"scheduler": "ready"}, "The scheduler is ready. Ctrl-C stops it.")
        self.stdout.flush()
