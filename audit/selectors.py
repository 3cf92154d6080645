from django.db.models import Model, QuerySet

from audit.models import Entry


def entries_for(record: Model) -> QuerySet[Entry]:
    entries = Entry.objects.filter(record_type=record._meta.label_lower, record_id=str(record.pk))
    return entries.order_by("sequence")
