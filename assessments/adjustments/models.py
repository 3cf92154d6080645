from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import AppendOnly, ExactDecimalField, Versioned


class Adjustment(Versioned):
    """A step in a series' level that is no move of its market."""

    class State(models.TextChoices):
        POLLED = "polled"
        CONSULTING = "consulting", "Taking feedback"
        ANNOUNCED = "announced"
        WITHDRAWN = "withdrawn"

    series = models.CharField(max_length=100)
    amount = ExactDecimalField()
    unit = models.CharField(max_length=20)
    reason = models.TextField()  # public
    poll = models.TextField()  # who was asked and what they said: for staff alone
    proposed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField()
    state = models.CharField(max_length=12, choices=State, default=State.POLLED)
    first_notice_at = models.DateTimeField(null=True)
    second_notice_at = models.DateTimeField(null=True)
    step_date = models.DateField(null=True)  # of the first assessment at the new level
    outcome = models.TextField(blank=True)  # public: the reply to feedback, or why it was withdrawn

    history = HistoricalRecords()

    class Meta:
        verbose_name = "non-market adjustment"

    def __str__(self) -> str:
        return f"Non-market adjustment {self.pk}"

    @property
    def size(self) -> str:
        return f"{self.amount:+f} {self.unit}"


class AdjustmentFeedback(AppendOnly):
    """What a participant said of it. For staff alone."""

    adjustment = models.ForeignKey(Adjustment, models.PROTECT, related_name="feedback")
    text = models.TextField()
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Feedback {self.pk} on adjustment {self.adjustment_id}"
