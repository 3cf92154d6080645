from django.db import models
from simple_history.models import HistoricalRecords

from common.models import Versioned


class TankState(models.TextChoices):
    WARM = "warm"
    COLD = "cold"
    INERT = "inert"


class Vessel(Versioned):
    imo = models.CharField(max_length=7, blank=True)
    name = models.CharField(max_length=200)
    owner = models.CharField(max_length=200, blank=True)
    builder = models.CharField(max_length=200, blank=True)
    capacity = models.PositiveIntegerField(null=True)  # m³
    containment = models.CharField(max_length=200, blank=True)
    type = models.CharField(max_length=200, blank=True)
    propulsion = models.CharField(max_length=200, blank=True)
    built = models.PositiveIntegerField(null=True)

    history = HistoricalRecords()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["imo"], condition=models.Q(imo__gt=""), name="one_vessel_to_an_imo"
            )
        ]

    def __str__(self) -> str:
        return self.name


class Opening(Versioned):
    """A spell in which a vessel is open for charter. All of it is public."""

    vessel = models.ForeignKey(Vessel, models.PROTECT, related_name="openings")
    controller = models.CharField(max_length=200)  # typed for print: no link to the sources
    start_date = models.DateField()
    end_date = models.DateField(null=True)
    duration = models.CharField(max_length=200, blank=True)  # "up to 30 days", "one voyage"
    location = models.CharField(max_length=200, blank=True)
    tank_state = models.CharField(max_length=10, choices=TankState, blank=True)
    recorded_at = models.DateTimeField()
    ended_at = models.DateTimeField(null=True)  # fixed, withdrawn or entered by mistake

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Opening {self.pk}"
