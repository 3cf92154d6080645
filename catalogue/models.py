from django.db import models
from simple_history.models import HistoricalRecords

from common.models import AppendOnly, Versioned


class Desk(Versioned):
    """The publisher. There is one row."""

    name = models.CharField(max_length=200)
    is_demo = models.BooleanField(default=False)
    history = HistoricalRecords()

    demo_label = "Demo: an invented desk. Its people, companies and prices are not real."

    def __str__(self) -> str:
        return self.name


class Version(AppendOnly):
    """A change to the catalogue, which applies from a date."""

    number = models.PositiveIntegerField(primary_key=True)
    effective_date = models.DateField(null=True)  # None covers all dates
    reason = models.TextField()
    # JSON: {kind: {code: definition}}, in order. A definition of null ends the entry.
    changes = models.TextField()
    digest = models.CharField(max_length=64)
    created_at = models.DateTimeField()

    digested = ("changes",)

    class Meta:
        verbose_name = "catalogue version"

    def __str__(self) -> str:
        return f"Catalogue version {self.number}"
