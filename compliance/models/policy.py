from dataclasses import fields
from datetime import date, datetime
from zoneinfo import ZoneInfo

from django.db import models
from simple_history.models import HistoricalRecords

from common.models import Versioned
from compliance.patterns.thresholds import Thresholds

APPEAL = (
    "If you are not satisfied, reply with your reference and ask for a review. It will be made "
    "by someone independent of both the price and this answer."
)
# The pattern checks' thresholds that an officer may change. The rest belong to the statistics.
TUNABLE = ("least_occasions", "least_days", "closing_minutes", "one_side_percent", "chance_percent")


def _threshold(name: str) -> "models.PositiveIntegerField[int, int]":
    [starting] = (each for each in fields(Thresholds) if each.name == name)
    label, why = starting.metadata["label"], starting.metadata["why"]
    return models.PositiveIntegerField(label, default=starting.default, help_text=why)


class Policy(Versioned):
    """The desk's deadlines and limits. The defaults are starting values, for it to review."""

    calendar = models.CharField("Calendar of working days", max_length=100, default="england")
    zone = models.CharField("Time zone of deadlines", max_length=100, default="Europe/London")
    acknowledge_days = models.PositiveIntegerField(
        "Working days to acknowledge a complaint", default=1
    )
    answer_days = models.PositiveIntegerField("Working days to answer one", default=7)
    complaints_an_hour = models.PositiveIntegerField("Complaints an hour per visitor", default=5)
    escalation_days = models.PositiveIntegerField("Working days for an escalation", default=5)
    review_days = models.PositiveIntegerField("Working days for a review or check", default=10)
    notice_days = models.PositiveIntegerField("Days' notice of an expiry", default=30)
    spot_check_days = models.PositiveIntegerField("Days between spot checks", default=30)
    spot_check_size = models.PositiveIntegerField("Spot checks per reporter", default=3)
    pattern_review_days = models.PositiveIntegerField("Days between pattern reviews", default=30)
    least_occasions = _threshold("least_occasions")
    least_days = _threshold("least_days")
    closing_minutes = _threshold("closing_minutes")
    one_side_percent = _threshold("one_side_percent")
    chance_percent = _threshold("chance_percent")
    appeal = models.TextField("Route of appeal", default=APPEAL)
    history = HistoricalRecords()

    def __str__(self) -> str:
        return "Compliance policy"

    @classmethod
    def current(cls) -> "Policy":
        return cls.objects.first() or cls(pk=1)

    @property
    def thresholds(self) -> Thresholds:
        return Thresholds(**{name: getattr(self, name) for name in TUNABLE})

    def day_of(self, moment: datetime) -> date:
        return moment.astimezone(ZoneInfo(self.zone)).date()
