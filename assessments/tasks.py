from celery import shared_task
from django.utils import timezone

from assessments.models import Assessment
from assessments.services import signing


@shared_task(name="assessments.note_lapses")
def note_lapses() -> None:
    signed = Assessment.objects.filter(published=False, signature__isnull=False)
    for on in set(signed.values_list("date", flat=True)):
        signing.note_lapses(now=timezone.now(), on=on)
