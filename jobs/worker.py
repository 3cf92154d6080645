"""A Celery worker and its scheduler, in threads of this process, on either broker."""

import logging
import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Thread
from typing import Any

from celery import Celery, beat, signals
from celery.worker import state
from django.db import connections
from django.utils import timezone
from django.utils.module_loading import autodiscover_modules

from common.refusals import Refusal
from jobs import outbox
from jobs.tasks import JOBS_AT_ONCE

SPARE_THREADS = 4  # for scheduled tasks
GRACE_SECONDS = 3

logger = logging.getLogger(__name__)


class Worker:
    """Either part can run alone, but a desk needs at least one of each."""

    def __init__(self, app: Celery, *, jobs: bool = True, schedule: bool = True) -> None:
        self._ready = Event()
        self._threads: list[Thread] = []
        self._beat = None
        self._does_jobs = jobs
        if jobs:
            self._threads.append(Thread(target=self._consumer(app), name="worker", daemon=True))
        if schedule:
            self._beat = beat.Service(app, max_interval=1, scheduler_cls=beat.Scheduler)
            self._threads.append(Thread(target=self._beat.start, name="scheduler", daemon=True))

    def _consumer(self, app: Celery) -> Callable[[], None]:
        autodiscover_modules("tasks")
        signals.task_postrun.connect(_close_connections)
        controller = app.WorkController(
            pool_cls="threads",
            concurrency=JOBS_AT_ONCE + SPARE_THREADS,
            # No limit: a threaded worker can be seconds late to notice room under one.
            prefetch_multiplier=0,
            without_gossip=True,
            without_heartbeat=True,
            without_mingle=True,
            ready_callback=lambda consumer: self._ready.set(),
        )
        return controller.start

    @contextmanager
    def running(self) -> Iterator[None]:
        try:
            for thread in self._threads:
                thread.start()
            if self._does_jobs:
                while not self._ready.wait(0.2):
                    self.require_alive()
                outbox.sweep(timezone.now())  # the scheduler's first is seconds away
            connections.close_all()
            yield
        finally:
            self._stop()

    def require_alive(self) -> None:
        for thread in self._threads:
            if not thread.is_alive():
                raise Refusal(f"The {thread.name} has stopped. The log above says why.")

    def _stop(self) -> None:
        if self._beat:
            self._beat.stop()
        deadline = time.monotonic() + GRACE_SECONDS
        while state.active_requests and time.monotonic() < deadline:
            time.sleep(0.05)
        if state.active_requests:
            logger.warning("Leaving unfinished jobs in the outbox, for the next worker")
            sys.stdout.flush()
            os._exit(0)  # Python would otherwise wait for their threads


def _close_connections(**signal: Any) -> None:
    """Each thread has its own, and no request ever ends in these to close it."""
    connections.close_all()
