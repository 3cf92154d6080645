from datetime import date, timedelta

from dateutil.relativedelta import relativedelta
from django.db import models
from simple_history.models import HistoricalRecords

from common.models import Versioned


class VerificationPolicy(Versioned):
    """The defaults are starting values, for the desk to review. There is at most one row."""

    months = models.PositiveIntegerField("Months that a verification lasts", default=12)
    notice_days = models.PositiveIntegerField("Days' notice of a renewal", default=30)
    history = HistoricalRecords()

    class Meta:
        verbose_name_plural = "verification policies"

    def __str__(self) -> str:
        return "Verification policy"

    @classmethod
    def current(cls) -> "VerificationPolicy":
        return cls.objects.first() or cls(pk=1)

    @property
    def notice(self) -> timedelta:
        return timedelta(days=self.notice_days)

    @property
    def term(self) -> str:
        return "a month" if self.months == 1 else f"{self.months} months"

    def lapse_date(self, start: date) -> date:
        """A month with no such day is covered to its end."""
        day = start + relativedelta(months=self.months)
        return day if day.day == start.day else day + timedelta(days=1)
