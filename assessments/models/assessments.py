from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import AppendOnly, Versioned
from market_data.models import Observation


class Assessment(Versioned):
    """What a reporter has put forward for one series on one date."""

    series = models.CharField(max_length=100)
    date = models.DateField()
    revision = models.PositiveIntegerField(default=0)  # rises with each submission
    values = models.JSONField()  # by period: value, low, high, key and reason
    decisions = models.JSONField()  # by period, where the reporter departed from the proposal
    rationales = models.JSONField(default=dict)  # by period, where the reporter edited the draft
    # A digest of the proposals that the reporter saw. When it no longer matches, they resubmit.
    proposals_digest = models.CharField(max_length=64)
    prepared_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    prepared_at = models.DateTimeField()
    preparers = models.JSONField(default=list)  # the ids of all who submitted any revision
    reviewed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    sent_back = models.TextField(blank=True)  # the reviewer's reason
    signature = models.ForeignKey("Signature", models.PROTECT, null=True, related_name="+")
    lapsed = models.BooleanField(default=False)
    published = models.BooleanField(default=False)

    bookkeeping = (
        "series",
        "date",
        "revision",
        "decisions",
        "proposals_digest",
        "prepared_by_id",
        "prepared_at",
        "preparers",
        "reviewed_by_id",
        "signature_id",
        "lapsed",
        "published",
    )
    history = HistoricalRecords()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["date", "series"], name="one_assessment")]
        indexes = [
            models.Index(fields=["date"], condition=models.Q(published=False), name="in_progress"),
            models.Index(fields=["series", "date"], name="assessments_of_a_series"),
        ]

    def __str__(self) -> str:
        return f"{self.series} on {self.date}"


class Signature(AppendOnly):
    """Covers one revision and its evidence, and freezes all that the values came from."""

    series = models.CharField(max_length=100)
    date = models.DateField()
    revision = models.PositiveIntegerField()
    signed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    signed_at = models.DateTimeField()
    seal = models.CharField(max_length=64)
    catalogue_version = models.PositiveIntegerField()
    method_version = models.PositiveIntegerField()
    inputs = models.TextField()  # canonical JSON of methodology.inputs.Inputs
    outcome = models.TextField()  # and of methodology.outcome.Outcome
    rationales = models.JSONField(default=dict)  # by period, as subscribers read them
    reliance_review = models.TextField(blank=True)

    digested = ("inputs", "outcome")

    class Meta:
        indexes = [models.Index(fields=["series", "date"])]

    def __str__(self) -> str:
        return f"Signature on {self.series}, {self.date}"


class EarlyClose(AppendOnly):
    """Ends a market's window ahead of its close. The next window opens from here."""

    series = models.CharField(max_length=100)
    date = models.DateField()
    closed_at = models.DateTimeField()
    closed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    reason = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["date", "series"], name="one_early_close")]

    def __str__(self) -> str:
        return f"Early close of {self.series}, {self.date}"


class Screening(AppendOnly):
    """How a row stood in a published assessment. Until then it is worked out afresh each time."""

    observation = models.ForeignKey(Observation, models.PROTECT, related_name="screenings")
    series = models.CharField(max_length=100)
    date = models.DateField()
    status = models.CharField(max_length=10)
    reasons = models.JSONField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["date", "series", "observation"], name="one_screening")
        ]

    def __str__(self) -> str:
        return f"Observation {self.observation_id} was {self.status}"
