from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from assessments.models import Assessment
from common.models import Versioned


class Deputy(Versioned):
    """Who stands in for a market's usual reporter."""

    series = models.CharField(max_length=100, unique=True)
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Deputy for {self.series}"


class Declared(models.TextChoices):
    NO_TRADING = "no-trading", "Not trading"
    CONFLICT = "conflict", "Conflict of interest"
    GIFT = "gift", "Gift or hospitality"


class Declaration(Versioned):
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=20, choices=Declared)
    text = models.TextField()
    made_at = models.DateTimeField()
    reviewed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    reviewed_at = models.DateTimeField(null=True)
    accepted = models.BooleanField(null=True)
    review_note = models.TextField(blank=True)
    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Declaration {self.pk}"


class Finding(models.TextChoices):
    SOUND = "sound", "Sound"
    MINOR = "minor", "Minor faults"
    SERIOUS = "serious", "Serious faults"


class SpotCheck(Versioned):
    reporter = models.ForeignKey(User, models.PROTECT, related_name="+")
    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="+")
    drawn_from = models.PositiveIntegerField()  # how many assessments were in the draw
    drawn_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    drawn_at = models.DateTimeField()
    due_date = models.DateField()
    finding = models.CharField(max_length=20, choices=Finding, blank=True)
    notes = models.TextField(blank=True)
    checked_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    checked_at = models.DateTimeField(null=True)
    history = HistoricalRecords()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["reporter", "assessment"], name="one_spot_check")
        ]

    def __str__(self) -> str:
        return f"Spot check {self.pk}"
