"""The dated facts from which `sources.standing` works out a company's status."""

from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import AppendOnly, Versioned
from sources.models.companies import Company


class Status(models.TextChoices):
    PENDING = "pending"
    VERIFIED = "verified"
    SUSPENDED = "suspended"
    LAPSED = "lapsed"


class Activity(models.TextChoices):
    PHYSICAL_TRADING = "physical-trading", "Physical trading"
    CHARTERING = "chartering"
    TENDERING = "tendering"
    INFRASTRUCTURE = "infrastructure", "Access to infrastructure"
    PAPER_TRADING = "paper-trading", "Paper trading"
    BROKING = "broking"


class Outcome(models.TextChoices):
    AWAITING = "awaiting"
    APPROVED = "approved"
    DECLINED = "declined"


class Verification(Versioned):
    company = models.ForeignKey(Company, models.PROTECT, related_name="verifications")
    vouched_by = models.TextField()
    viability_check = models.TextField()
    activities = models.JSONField()
    start_date = models.DateField()
    lapse_date = models.DateField()  # the first day that it does not cover
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    requested_at = models.DateTimeField()
    outcome = models.CharField(max_length=20, choices=Outcome, default=Outcome.AWAITING)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    decline_reason = models.TextField(blank=True)
    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Verification from {self.start_date}"

    @property
    def activity_labels(self) -> list[str]:
        return [Activity(activity).label for activity in self.activities]

    @property
    def is_backdated(self) -> bool:
        return self.start_date < self.requested_at.date()


class Suspension(Versioned):
    company = models.ForeignKey(Company, models.PROTECT, related_name="suspensions")
    start_at = models.DateTimeField()
    end_at = models.DateTimeField(null=True)
    reason = models.TextField()
    end_reason = models.TextField(blank=True)
    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Suspension from {self.start_at.date()}"


class QuoteRuling(AppendOnly):
    """Whether a company's quotes are disregarded from a date. It overrules earlier rulings."""

    company = models.ForeignKey(Company, models.PROTECT, related_name="quote_rulings")
    disregarded = models.BooleanField()
    start_date = models.DateField()
    reason = models.TextField()

    def __str__(self) -> str:
        return f"Ruling on quotes from {self.start_date}"
