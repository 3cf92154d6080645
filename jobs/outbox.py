"""Work is stored in the transaction that causes it, then handed to Celery.

A worker claims a job before doing it. But it can die, or lose its claim, with the work done and
not yet marked so. Every handler must therefore be idempotent.
"""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta
from threading import Event, Thread
from typing import Any, TypeVar

from celery import current_app
from django.db import Error, connection, transaction
from django.db.models import Q, QuerySet
from django.utils.module_loading import autodiscover_modules
from kombu.exceptions import OperationalError
from redis import RedisError

from common.outages import outage_of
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
    if not _claim(job_id, clock()):
        return
    job, began = Job.objects.get(pk=job_id), time.monotonic()
    try:
        with _renewing_claim(job_id, clock):
            _perform(job, clock)
    except Exception as error:
        facts = _facts(job, "failed", began)
        logger.exception("Job %s failed, and will be tried again", job, extra=facts)
        _put_off(job, error, clock())
    else:
        logger.info("Job %s is done", job, extra=_facts(job, "done", began))


def sweep(now: datetime) -> None:
    """Sends what has fallen due, and again whatever the broker may have lost."""
    Heartbeat.objects.update_or_create(pk=1, defaults={"at": now})
    unsent = _unclaimed(now).filter(Q(sent_at=None) | Q(sent_at__lt=now - RESEND_AFTER))
    for job_id in list(unsent.values_list("pk", flat=True)):
        if not _send(job_id, now):
            break


def put_back(job_id: int) -> None:
    """For a worker with no room. The job goes out again when one finishes, or with the sweep."""
    Job.objects.filter(pk=job_id).update(sent_at=None)


def send_next(now: datetime) -> None:
    if job := _unclaimed(now).filter(sent_at=None).first():
        _send(job.pk, now)


def drain(now: datetime) -> None:
    """Does all due work in this process. For the demo's history and tests, never the site."""
    while job := _due(now).first():
        _perform(job, lambda: now)


def worker_is_alive(now: datetime) -> bool:
    return Heartbeat.objects.filter(at__gte=now - SILENCE_ALLOWED).exists()


def _due(now: datetime) -> QuerySet[Job]:
    return Job.objects.filter(done_at=None, due_at__lte=now).order_by("due_at", "pk")


def _unclaimed(now: datetime) -> QuerySet[Job]:
    return _due(now).filter(Q(claimed_at=None) | Q(claimed_at__lt=now - RESEND_AFTER))


def _claim(job_id: int, now: datetime) -> bool:
    """Of two workers with the same job, only one can."""
    return bool(_unclaimed(now).filter(pk=job_id).update(claimed_at=now))


@contextmanager
def _renewing_claim(job_id: int, clock: Clock) -> Iterator[None]:
    """So that a slow job stays with its worker, and a dead worker's soon goes to another."""
    over = Event()

    def renew() -> None:
        while not over.wait(RESEND_AFTER.total_seconds() / 3):
            with suppress(Error):  # the next renewal may get through
                Job.objects.filter(pk=job_id).exclude(claimed_at=None).update(claimed_at=clock())
            connection.close()

    Thread(target=renew, name=f"claim-{job_id}", daemon=True).start()
    try:
        yield
    finally:
        over.set()


def _put_off(job: Job, error: Exception, now: datetime) -> None:
    wait = min(timedelta(seconds=5 * 2 ** min(job.failures, 10)), LONGEST_RETRY)
    if outage_of(error):
        wait = min(wait, RESEND_AFTER)  # an issue must not sit on after the database is mended
        connection.close()  # it may be dead
    Job.objects.filter(pk=job.pk, done_at=None).update(
        failures=job.failures + 1,
        error=f"{type(error).__name__}: {error}",
        due_at=now + wait,
        sent_at=None,
        claimed_at=None,
    )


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
