from django.db import models

from accounts.models import User
from common.models import AppendOnly


class PatternReview(AppendOnly):
    """Freezes the findings that an officer saw, each with their conclusion."""

    start_date = models.DateField()
    end_date = models.DateField()
    findings = models.JSONField()
    thresholds = models.JSONField()
    summary = models.TextField()
    reviewed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    reviewed_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Review of patterns, {self.start_date} to {self.end_date}"
