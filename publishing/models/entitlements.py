from datetime import date

from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import Organisation
from common.models import Versioned


class Entitlement(Versioned):
    """Lets an organisation's subscribers read a report's issues and prices of certain dates."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="entitlements")
    report = models.CharField(max_length=100)
    start_date = models.DateField(null=True)  # the first issue; None is all history
    end_date = models.DateField(null=True)  # the last issue; None is no end
    expiry_date = models.DateField(null=True)  # the last day on which they can read any of it
    trial = models.BooleanField(default=False)  # which must expire

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"{self.organisation}: {self.report}"

    @property
    def dates(self) -> tuple[date, date]:
        """The first and last that it covers."""
        return self.start_date or date.min, self.end_date or date.max
