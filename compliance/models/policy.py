from datetime import date, datetime
from zoneinfo import ZoneInfo

from django.db import models
from simple_history.models import HistoricalRecords

from common.models import Versioned

APPEAL = (
    "If you are not satisfied, reply with your reference and ask for a review. It will be made "
    "by someone independent of both the price and this answer."
)


class Policy(Versioned):
    """The desk's deadlines and limits. The defaults are starting values, for it to review."""

    calendar = models.CharField("Calendar of working days", max_length=100, default="england")
    zone = models.CharField("Time zone of deadlines", max_length=100, default="Europe/London")
    acknowledge_days = models.PositiveIntegerField("Working days to acknowledge", default=1)
    answer_days = models.PositiveIntegerField("Working days to answer", default=7)
    complaints_an_hour = models.PositiveIntegerField("Complaints an hour per visitor", default=5)
    escalation_days = models.PositiveIntegerField("Working days for an escalation", default=5)
    review_days = models.PositiveIntegerField("Working days for a review or check", default=10)
    notice_days = models.PositiveIntegerField("Days' notice of an expiry", default=30)
    spot_check_days = models.PositiveIntegerField("Days between spot checks", default=30)
    spot_check_size = models.PositiveIntegerField("Spot checks per reporter", default=3)
    appeal = models.TextField("Route of appeal", default=APPEAL)
    history = HistoricalRecords()

    def __str__(self) -> str:
        return "Compliance policy"

    @classmethod
    def current(cls) -> "Policy":
        return cls.objects.first() or cls(pk=1)

    def day_of(self, moment: datetime) -> date:
        return moment.astimezone(ZoneInfo(self.zone)).date()
