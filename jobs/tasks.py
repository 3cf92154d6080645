from threading import Lock

from celery import shared_task
from django.utils import timezone

from jobs import outbox

# A worker has more threads than this, so that slow jobs never keep the sweep waiting.
JOBS_AT_ONCE = 4

_running: set[int] = set()
_lock = Lock()


@shared_task(name="jobs.run")
def run(job_id: int) -> None:
    with _lock:
        if job_id in _running:  # its claim can lapse while it keeps SQLite locked
            return
        if has_room := len(_running) < JOBS_AT_ONCE:
            _running.add(job_id)
    if not has_room:
        outbox.put_back(job_id)
        if len(_running) < JOBS_AT_ONCE:  # one finished meanwhile, and may have missed it
            outbox.send_next(timezone.now())
        return
    try:
        outbox.run(job_id, timezone.now)
    finally:
        _running.remove(job_id)
    outbox.send_next(timezone.now())


@shared_task(name="jobs.sweep")
def sweep() -> None:
    outbox.sweep(timezone.now())
