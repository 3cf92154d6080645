from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import ExactDecimalField, Versioned
from market_data.models import Price
from publishing.models.issues import Edition
from publishing.models.notices import Notice


class MailChoice(Versioned):
    """What a subscriber has turned off. Without one, they get everything."""

    user = models.OneToOneField(User, models.PROTECT, related_name="+")
    stopped_reports = models.JSONField(default=list)
    alerts_stopped = models.BooleanField(default=False)
    all_stopped = models.BooleanField(default=False)  # the only way to stop correction notices

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"{self.user}'s email"


class PriceAlert(Versioned):
    """Tells a subscriber each time that a price passes a level."""

    user = models.ForeignKey(User, models.PROTECT, related_name="price_alerts")
    code = models.CharField(max_length=100)  # not `series`, under which the ledger would file it
    period = models.CharField(max_length=30, blank=True)  # blank follows the front period
    level = ExactDecimalField()
    created_at = models.DateTimeField()
    removed_at = models.DateTimeField(null=True)

    # Those who set prices can read the ledger, and should not know a customer's levels.
    unaudited = ("level",)
    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Alert {self.pk}"


class Letter(models.Model):
    """What an edition gives cause to say. It holds no unsubscribe link: sending adds that."""

    class Kind(models.TextChoices):
        ISSUE = "issue"
        CORRECTION = "correction"
        ALERT = "alert"

    key = models.CharField(max_length=100, unique=True)  # so that it is written once
    kind = models.CharField(max_length=10, choices=Kind)
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="letters")
    notice = models.ForeignKey(Notice, models.PROTECT, null=True, related_name="+")
    alert = models.ForeignKey(PriceAlert, models.PROTECT, null=True, related_name="+")
    price = models.ForeignKey(Price, models.PROTECT, null=True, related_name="+")
    subject = models.CharField(max_length=200)
    text = models.TextField()

    def __str__(self) -> str:
        return self.key


class Delivery(models.Model):
    """One letter to one subscriber."""

    class State(models.TextChoices):
        WAITING = "waiting"
        SENT = "sent"
        FAILED = "failed"
        KEPT = "kept"  # the desk has no mail server
        SKIPPED = "skipped"

    letter = models.ForeignKey(Letter, models.PROTECT, related_name="deliveries")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    address = models.CharField(max_length=254, blank=True)  # as at the last attempt
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    why = models.CharField(max_length=300, blank=True)  # it has not been sent
    attempts = models.PositiveIntegerField(default=0)
    due_at = models.DateTimeField()
    ended_at = models.DateTimeField(null=True)

    class Meta:
        verbose_name_plural = "deliveries"
        constraints = [models.UniqueConstraint(fields=["letter", "user"], name="one_delivery")]
        indexes = [models.Index(fields=["state", "due_at"], name="deliveries_due")]

    def __str__(self) -> str:
        return f"Delivery {self.pk}"
