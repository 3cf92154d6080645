from datetime import date as Date

from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import AppendOnly, Versioned


class Verdict(models.TextChoices):
    UPHELD = "upheld", "Upheld"
    PARTLY_UPHELD = "partly-upheld", "Partly upheld"
    NOT_UPHELD = "not-upheld", "Not upheld"


class Complaint(Versioned):
    reference = models.CharField(max_length=20, primary_key=True)
    name = models.CharField(max_length=200)
    organisation = models.CharField(max_length=200, blank=True)
    email = models.EmailField()
    text = models.TextField()
    series = models.CharField(max_length=100, blank=True)
    date = models.DateField(null=True)
    received_at = models.DateTimeField()
    acknowledgement_due_date = models.DateField()
    answer_due_date = models.DateField()
    handler = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    acknowledged_at = models.DateTimeField(null=True)
    closed_at = models.DateTimeField(null=True, db_index=True)
    verdict = models.CharField(max_length=20, choices=Verdict, blank=True)
    set_aside = models.TextField(blank=True)  # why it was closed with no answer
    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Complaint {self.reference}"

    @property
    def due_date(self) -> Date:
        return self.answer_due_date if self.acknowledged_at else self.acknowledgement_due_date


class Reply(AppendOnly):
    """A letter to the complainant, word for word."""

    complaint = models.ForeignKey(Complaint, models.PROTECT, related_name="replies")
    subject = models.CharField(max_length=200)
    text = models.TextField()
    by_email = models.BooleanField()  # otherwise the handler sends it by hand
    written_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    written_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.subject


class Dispatch(AppendOnly):
    """The mail server took a reply."""

    reply = models.OneToOneField(Reply, models.PROTECT, related_name="dispatch")
    sent_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Dispatch of reply {self.reply_id}"
