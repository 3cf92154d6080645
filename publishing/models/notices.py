from django.db import models

from common.models import AppendOnly
from publishing.models.issues import Edition


class Notice(AppendOnly):
    """Something that subscribers are told, on the notices page and in the next issue."""

    class Kind(models.TextChoices):
        CORRECTION = "correction"
        METHODOLOGY = "methodology"
        ADJUSTMENT = "adjustment", "Non-market adjustment"
        GENERAL = "general"

    report = models.CharField(max_length=100, blank=True)  # blank is every report
    series = models.CharField(max_length=100, blank=True)
    date = models.DateField(null=True)  # of the prices that it speaks of, if any
    kind = models.CharField(max_length=20, choices=Kind)
    text = models.TextField()
    edition = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")  # revised
    posted_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.get_kind_display()} notice {self.pk}"
