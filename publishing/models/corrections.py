from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import Versioned


class Correction(Versioned):
    """What it changes is fixed when it is proposed. Only its state moves on."""

    class Cause(models.TextChoices):
        CLERICAL = "clerical", "Clerical error"
        CALCULATION = "calculation", "Calculation error"
        METHODOLOGY = "methodology", "Misapplied methodology"

    class State(models.TextChoices):
        PROPOSED = "proposed"
        APPROVED = "approved"  # and waiting for the worker
        PUBLISHED = "published"
        DECLINED = "declined"
        WITHDRAWN = "withdrawn"

    series = models.CharField(max_length=100, blank=True)
    report = models.CharField(max_length=100, blank=True)  # of corrected commentary
    date = models.DateField()
    cause = models.CharField(max_length=20, choices=Cause)
    wording = models.TextField()  # public
    values = models.JSONField(default=dict)  # by period: value, low, high and key
    references = models.JSONField(default=list)  # the sequences of revised reference prices
    story = models.JSONField(default=dict)  # its number in the issue, headline and body
    rationales = models.JSONField(default=dict)  # by period
    state = models.CharField(max_length=10, choices=State, default=State.PROPOSED)
    proposed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField()
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    remark = models.TextField(blank=True)  # why it was declined, withdrawn or held back
    seal = models.CharField(max_length=64, blank=True)  # of the preview that was approved
    preview = models.TextField(blank=True)  # and that preview, as canonical JSON
    published_at = models.DateTimeField(null=True)

    digested = ("preview",)
    bookkeeping = ("decided_by_id", "decided_at", "seal", "preview", "published_at")
    history = HistoricalRecords(excluded_fields=["preview"])

    class Meta:
        indexes = [models.Index(fields=["series", "date"])]

    def __str__(self) -> str:
        return f"Correction to {self.series or self.report} of {self.date}"


class KnockOn(Versioned):
    """An assessment that leaned on a price since corrected. An editor must review it."""

    correction = models.ForeignKey(Correction, models.PROTECT, related_name="knock_ons")
    series = models.CharField(max_length=100)
    date = models.DateField()
    how = models.TextField()
    lapsed = models.BooleanField(default=False)  # it was not yet out, and lost its signature
    finding = models.TextField(blank=True)
    reviewed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    reviewed_at = models.DateTimeField(null=True)

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Knock-on to {self.series} of {self.date}"
