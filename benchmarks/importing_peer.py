"""The price store as a stock Django model with history: the same columns, and the same indexes."""

from django.db import models
from simple_history.models import HistoricalRecords


class PeerPrice(models.Model):
    series = models.CharField(max_length=100)
    date = models.DateField(db_index=True)
    period = models.CharField(max_length=30, blank=True)
    revision = models.PositiveIntegerField()
    value = models.DecimalField(max_digits=15, decimal_places=6, null=True)
    low = models.DecimalField(max_digits=15, decimal_places=6, null=True)
    high = models.DecimalField(max_digits=15, decimal_places=6, null=True)
    key = models.CharField(max_length=1, blank=True)
    judgement = models.BooleanField(default=False)
    note = models.TextField(blank=True)
    origin = models.CharField(max_length=10)
    published_at = models.DateTimeField()
    history = HistoricalRecords(app="common")

    class Meta:
        app_label = "common"
        unique_together = ["series", "date", "period", "revision"]

    def __str__(self) -> str:
        return f"{self.series} {self.date} {self.period}"
