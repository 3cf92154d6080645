from django.db import models
from simple_history.models import HistoricalRecords

from common.models import ExactDecimalField, Versioned
from market_data.models.observations import Observation
from sources.models import Company


class TenderSide(models.TextChoices):
    BUY = "buy"
    SELL = "sell"


class Terms(models.TextChoices):
    FOB = "FOB", "FOB"
    DES = "DES", "DES"


class TenderStatus(models.TextChoices):
    OPEN = "open"
    CLOSED = "closed"
    AWARDED = "awarded"
    CANCELLED = "cancelled"


class Tender(Versioned):
    """All of it is public, and so is its history, apart from who changed it and why."""

    issuer = models.CharField(max_length=200)  # typed for print: no link to the sources
    side = models.CharField(max_length=10, choices=TenderSide)
    terms = models.CharField(max_length=10, choices=Terms)
    cargoes = models.PositiveIntegerField(null=True)
    port = models.CharField(max_length=200, blank=True)
    delivery_start = models.DateField()
    delivery_end = models.DateField()
    closing_date = models.DateField(null=True)
    status = models.CharField(max_length=10, choices=TenderStatus)
    note = models.CharField(max_length=200, blank=True)
    voided_at = models.DateTimeField(null=True)

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Tender {self.pk}"


class Award(Versioned):
    """What the desk has heard of one cargo's result. It is confidential, as an observation is."""

    tender = models.ForeignKey(Tender, models.PROTECT, related_name="awards")
    series = models.CharField(max_length=100)
    delivery_start = models.DateField()
    delivery_end = models.DateField()
    port = models.CharField(max_length=200, blank=True)
    winner = models.CharField(max_length=200, blank=True)
    winner_confirmed = models.BooleanField(default=False)
    price = ExactDecimalField(null=True)
    unit = models.CharField(max_length=30, blank=True)
    basis = models.CharField(max_length=140, blank=True)
    price_confirmed = models.BooleanField(default=False)
    volume = ExactDecimalField(null=True)
    volume_unit = models.CharField(max_length=10, blank=True)
    source = models.ForeignKey(Company, models.PROTECT, related_name="+")
    time = models.DateTimeField()

    deal = models.OneToOneField(Observation, models.PROTECT, null=True, related_name="award")
    recorded_at = models.DateTimeField()
    amended_at = models.DateTimeField(null=True)
    cancelled_at = models.DateTimeField(null=True)

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Award {self.pk}"

    @property
    def is_confirmed(self) -> bool:
        return self.winner_confirmed or self.price_confirmed
