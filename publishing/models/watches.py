from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import Versioned


class Watch(Versioned):
    """A line of someone's watchlist. It grants nothing: ask `Reader` whenever it is used."""

    user = models.ForeignKey(User, models.PROTECT, related_name="watches")
    series = models.CharField(max_length=100)
    period = models.CharField(max_length=30, blank=True)  # blank follows the front period
    active = models.BooleanField(default=True)

    history = HistoricalRecords()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["user", "series", "period"], name="one_watch")
        ]

    def __str__(self) -> str:
        return f"{self.user} watches {self.series} {self.period}".rstrip()
