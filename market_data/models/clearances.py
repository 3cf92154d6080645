from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import Versioned
from market_data.models.observations import Observation


class Side(models.TextChoices):
    BUYER = "buyer"
    SELLER = "seller"


class Clearance(Versioned):
    """Leave to print one company's name on one side of one observation."""

    observation = models.ForeignKey(Observation, models.PROTECT, related_name="clearances")
    observation_version = models.PositiveIntegerField()  # as it stood when cleared
    side = models.CharField(max_length=10, choices=Side)
    # Kept as cleared, so that a later merger or renaming prints nobody else's name.
    name = models.CharField(max_length=200)
    grounds = models.TextField()
    cleared_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    cleared_at = models.DateTimeField()
    taken_back_at = models.DateTimeField(null=True)

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Clearance {self.pk}"
