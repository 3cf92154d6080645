"""What the desk adds to an observation once it is recorded."""

from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import AppendOnly, Versioned
from market_data.models import Observation
from sources.models import Attachment, Communication, Company


class Ruling(AppendOnly):
    """An editor's decision on one observation, for one series and date."""

    observation = models.ForeignKey(Observation, models.PROTECT, related_name="rulings")
    revision = models.PositiveIntegerField()  # of the observation
    series = models.CharField(max_length=100)
    date = models.DateField(db_index=True)
    admitted = models.BooleanField()
    reasons = models.JSONField()  # the screening reasons that were ruled on
    causes = models.JSONField(default=list)  # the flags and differing reports behind them
    second_tests = models.JSONField(default=dict)  # the answer to each that the editor went through
    reason = models.TextField()
    ruled_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    ruled_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Ruling on observation {self.observation_id}"


class Flag(AppendOnly):
    """A member of staff's doubt. No amendment removes it: only a ruling answers it."""

    observation = models.ForeignKey(Observation, models.PROTECT, related_name="raised_flags")
    series = models.CharField(max_length=100)
    word = models.CharField(max_length=30)
    note = models.TextField()
    raised_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    raised_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Flag on observation {self.observation_id}"


class Confirmation(Versioned):
    """A second report of a deal, or a document, attached to it."""

    deal = models.ForeignKey(Observation, models.PROTECT, related_name="confirmations")
    series = models.CharField(max_length=100)
    report = models.ForeignKey(Observation, models.PROTECT, null=True, related_name="confirms")
    # A document, with who supplied it and when. A report says these of itself.
    document = models.ForeignKey(Attachment, models.PROTECT, null=True, related_name="+")
    supplier = models.ForeignKey(Company, models.PROTECT, null=True, related_name="+")
    supplied_at = models.DateTimeField(null=True)
    as_ruling = models.BooleanField(default=False)  # an editor's answer to a `duplicate` flag
    added_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    added_at = models.DateTimeField()
    retracted_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    retracted_at = models.DateTimeField(null=True)
    retraction = models.TextField(blank=True)  # the reason

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Confirmation of deal {self.deal_id}"

    @property
    def in_force(self) -> bool:
        """Voiding either report parts them, and the other stands alone again."""
        voided = self.deal.voided_at or (self.report and self.report.voided_at)
        return not (self.retracted_at or voided)


class Origin(AppendOnly):
    """The log entry that an observation came from. A later link replaces an earlier."""

    observation = models.ForeignKey(Observation, models.PROTECT, related_name="origins")
    communication = models.ForeignKey(Communication, models.PROTECT, related_name="origins")
    linked_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    linked_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Origin of observation {self.observation_id}"
