"""Hangs up on a revoked login. Its next request would fail, but a transfer makes none."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Thread

from publishing.feeds.tree import database
from publishing.models import FeedLogin

SECONDS_BETWEEN_LOOKS = 1.0

logger = logging.getLogger(__name__)


class Clients:
    def __init__(self) -> None:
        self._open: dict[object, tuple[str, Callable[[], None]]] = {}

    def add(self, client: object, username: str, hang_up: Callable[[], None]) -> None:
        self._open[client] = username, hang_up

    def remove(self, client: object) -> None:
        self._open.pop(client, None)

    @contextmanager
    def watched(self) -> Iterator["Clients"]:
        stopping = Event()

        def watch() -> None:
            while not stopping.wait(SECONDS_BETWEEN_LOOKS):
                try:
                    self._look()
                except Exception:  # the watch must outlast a lost database
                    logger.exception("The feeds' clients could not be checked")

        thread = Thread(target=watch, name="feed clients", daemon=True)
        thread.start()
        try:
            yield self
        finally:
            stopping.set()
            thread.join()

    def _look(self) -> None:
        if not (clients := list(self._open.copy().values())):
            return
        logins = FeedLogin.objects.filter(username__in={username for username, _ in clients})
        with database():
            ended = set(logins.exclude(revoked_at=None).values_list("username", flat=True))
        for username, hang_up in clients:
            if username in ended:
                hang_up()
