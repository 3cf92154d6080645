from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import ExactDecimalField, Versioned
from sources.models import Company, Contact


class Kind(models.TextChoices):
    DEAL = "deal"
    BID = "bid"
    OFFER = "offer"
    VIEW = "view"
    SPREAD = "spread"


class Observation(Versioned):
    """One piece of market information, as it was reported. It is amended or voided, never lost."""

    series = models.CharField(max_length=100)
    kind = models.CharField(max_length=10, choices=Kind)
    period = models.CharField(max_length=30, blank=True)
    delivery_start = models.DateField(null=True)
    delivery_end = models.DateField(null=True)
    price = ExactDecimalField()
    unit = models.CharField(max_length=30)
    dollar_price = ExactDecimalField(null=True)
    basis = models.CharField(max_length=140, blank=True)
    volume = ExactDecimalField(null=True)
    volume_unit = models.CharField(max_length=10, blank=True)
    port = models.CharField(max_length=200, blank=True)
    buyer = models.ForeignKey(Company, models.PROTECT, null=True, related_name="+")
    seller = models.ForeignKey(Company, models.PROTECT, null=True, related_name="+")
    source = models.ForeignKey(Company, models.PROTECT, related_name="observations")
    contact = models.ForeignKey(Contact, models.PROTECT, null=True, related_name="observations")
    # None is "no", unless the source was an active broker.
    confirmed = models.BooleanField(null=True)
    firm = models.BooleanField(null=True)
    checked_with = models.CharField(max_length=200, blank=True)
    time = models.DateTimeField()
    received = models.DateTimeField()
    withdrawn = models.DateTimeField(null=True)
    adjustment = ExactDecimalField(null=True)
    adjusted_for = models.CharField(max_length=10, blank=True)
    note = models.TextField(blank=True)
    flags = models.JSONField(default=list)
    charter_days = models.PositiveIntegerField(null=True)
    built = models.PositiveIntegerField(null=True)
    wobbe = ExactDecimalField(null=True)

    revision = models.PositiveIntegerField(default=1)  # rises with each amendment
    recorded_at = models.DateTimeField()
    amended_at = models.DateTimeField(null=True)
    voided_at = models.DateTimeField(null=True)
    entered_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    changed_by = models.JSONField(default=list)  # the ids of all who have changed it since
    submitted = models.BooleanField(default=False)  # sent in by the source's own back office
    # That company, and its own words. It reads these back, whatever the desk later changes.
    sender = models.ForeignKey(Company, models.PROTECT, null=True, related_name="+")
    as_sent = models.JSONField(null=True)
    # A digest of the row as it first came, and of the sender's key for it, to know a repeat.
    fingerprint = models.CharField(max_length=64, db_index=True)
    idempotency_key = models.CharField(max_length=64, blank=True)

    bookkeeping = ("changed_by", "revision", "amended_at")
    history = HistoricalRecords()

    class Meta:
        indexes = [
            models.Index(fields=["series", "time"]),
            models.Index(fields=["series", "id"], name="observations_of_a_series"),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["idempotency_key"],
                condition=models.Q(idempotency_key__gt=""),
                name="one_observation_to_a_key",
            )
        ]

    def __str__(self) -> str:
        return f"{self.kind.capitalize()} {self.pk}"

    @property
    def delivery(self) -> str:
        """The label that decides which period it counts in."""
        if self.delivery_start is None or (self.period and self.adjustment is not None):
            return self.period
        return f"{self.delivery_start}/{self.delivery_end}"

    @property
    def is_quote(self) -> bool:
        return self.kind in (Kind.BID, Kind.OFFER, Kind.VIEW)
