from celery import shared_task
from django.utils import timezone

from jobs import outbox


@shared_task(name="jobs.run")
def run(job_id: int) -> None:
    outbox.run(job_id, timezone.now)


@shared_task(name="jobs.sweep")
def sweep() -> None:
    outbox.sweep(timezone.now())
