from celery import shared_task
from django.utils import timezone

from assessments.models import Assessment
from assessments.services import lapses


@shared_task(name="assessments.note_lapses")
def note_lapses() -> None:
    # Asked for the signed ones, SQLite would search every signature rather than what is open.
    in_progress = Assessment.objects.filter(published=False).values_list("date", "signature")
    for on in {on for on, signature in in_progress if signature}:
        lapses.note_lapses(now=timezone.now(), on=on)
