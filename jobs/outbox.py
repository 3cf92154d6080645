"""Work is stored in the transaction that causes it, then handed to Celery.

A job can be delivered twice, even at once, so every handler must be idempotent.
"""

import logging
import time
from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Any, TypeVar

from celery import current_app
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.module_loading import autodiscover_modules
from kombu.exceptions import OperationalError
from redis import RedisError

from jobs.models import Heartbeat, Job

Clock = Callable[[], datetime]
Handler = TypeVar("Handler", bound=Callable[..., None])

RESEND_AFTER = timedelta(seconds=30)
LONGEST_RETRY = timedelta(minutes=10)
SILENCE_ALLOWED = timedelta(seconds=60)

logger = logging.getLogger(__name__)
_handlers: dict[str, Callable[..., None]] = {}


def handler(name: str) -> Callable[[Handler], Handler]:
    """Registers a function in an app's tasks.py. It gets the job's arguments and a `clock`."""

    def register(function: Handler) -> Handler:
        _handlers[name] = function
        return function

    return register


def enqueue(
    name: str, /, *, now: datetime, due_at: datetime | None = None, **arguments: Any
) -> Job:
    job = Job.objects.create(handler=name, arguments=arguments, due_at=due_at or now)
    if job.due_at <= now:
        # Robust: the change is stored by then, and the sweep makes up for any failure here.
        transaction.on_commit(lambda: _send(job.pk, now), robust=True)
    return job


def run(job_id: int, clock: Clock) -> None:
    job = _due(clock()).filter(pk=job_id).first()
    if job is None:
        return
    began = time.monotonic()
    try:
        _perform(job, clock)
    except Exception as error:
        logger.exception(
            "Job %s failed, and will be tried again", job, extra=_facts(job, "failed", began)
        )
        wait = min(timedelta(seconds=5 * 2 ** min(job.failures, 10)), LONGEST_RETRY)
        Job.objects.filter(pk=job_id).update(
            failures=job.failures + 1,
            error=f"{type(error).__name__}: {error}",
            due_at=clock() + wait,
            sent_at=None,
        )
    else:
        logger.info("Job %s is done", job, extra=_facts(job, "done", began))


def sweep(now: datetime) -> None:
    """Sends what has fallen due, and again whatever the broker may have lost."""
    Heartbeat.objects.update_or_create(pk=1, defaults={"at": now})
    unsent = _due(now).filter(Q(sent_at=None) | Q(sent_at__lt=now - RESEND_AFTER))
    for job_id in list(unsent.values_list("pk", flat=True)):
        if not _send(job_id, now):
            break


def put_back(job_id: int) -> None:
    """For a worker with no room. The job goes out again when one finishes, or with the sweep."""
    Job.objects.filter(pk=job_id).update(sent_at=None)


def send_next(now: datetime) -> None:
    if job := _due(now).filter(sent_at=None).first():
        _send(job.pk, now)


def drain(now: datetime) -> None:
    """Does all due work in this process. For the demo's history and tests, never the site."""
    while job := _due(now).first():
        _perform(job, lambda: now)


def worker_is_alive(now: datetime) -> bool:
    return Heartbeat.objects.filter(at__gte=now - SILENCE_ALLOWED).exists()


def _due(now: datetime) -> QuerySet[Job]:
    return Job.objects.filter(done_at=None, due_at__lte=now).order_by("due_at", "pk")


def _perform(job: Job, clock: Clock) -> None:
    if job.handler not in _handlers:
        autodiscover_modules("tasks")
    _handlers[job.handler](clock=clock, **job.arguments)
    Job.objects.filter(pk=job.pk).update(done_at=clock(), error="")


def _facts(job: Job, outcome: str, began: float) -> dict[str, object]:
    """For the structured log."""
    return {
        "job": job.pk,
        "handler": job.handler,
        "outcome": outcome,
        "attempt": job.failures + 1,
        "seconds": round(time.monotonic() - began, 3),
    }


def _send(job_id: int, now: datetime) -> bool:
    job = Job.objects.filter(pk=job_id)
    job.update(sent_at=now)  # first, or it could overwrite what a quick worker writes
    try:
        with current_app.connection_for_write() as broker:
            broker.ensure_connection(max_retries=0)  # someone is waiting for their page
            current_app.send_task("jobs.run", args=[job_id], retry=False, connection=broker)
    except (OperationalError, RedisError):
        logger.warning("The broker is unreachable; job %s waits for the next sweep", job_id)
        job.update(sent_at=None)
        return False
    return True
