from functools import cached_property

from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import Versioned
from sources.mentions import hints_in


class Article(Versioned):
    """A piece of an issue's commentary."""

    report = models.CharField(max_length=100)
    date = models.DateField()
    headline = models.CharField(max_length=200)
    body = models.TextField()
    without_change = models.JSONField(default=list)  # series whose change it explains as n/a
    authors = models.JSONField(default=list)  # the ids of all who wrote or changed it
    approved_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    dropped = models.BooleanField(default=False)

    history = HistoricalRecords()

    class Meta:
        indexes = [models.Index(fields=["report", "date"])]

    def __str__(self) -> str:
        return self.headline

    @cached_property
    def names(self) -> list[str]:
        return hints_in(f"{self.headline}. {self.body}")
