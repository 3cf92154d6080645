from typing import Any

from django.conf import settings

from closemark.serving import work
from common.commands import DeskCommand
from common.refusals import Refusal


class Command(DeskCommand):
    help = "Runs the Celery worker and scheduler, for a desk with REDIS_URL. Any number can run."

    def handle(self, **options: Any) -> None:
        if not settings.REDIS_URL:
            cure = "Set it, or run `closemark serve`, which then has a worker of its own."
            raise Refusal(f"A separate worker needs REDIS_URL. {cure}")
        work(on_ready=self.announce)

    def announce(self) -> None:
        self.show({"worker": "ready"}, "The worker is ready. Ctrl-C stops it.")
        self.stdout.flush()
