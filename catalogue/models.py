from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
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


class Change(Versioned):
    """A change that an editor has put forward. It becomes a version when another approves it."""

    class State(models.TextChoices):
        WAITING = "waiting"
        APPROVED = "approved"
        DECLINED = "declined"
        WITHDRAWN = "withdrawn"

    changes = models.TextField()  # as in Version
    effective_date = models.DateField()
    reason = models.TextField()
    based_on = models.ForeignKey(Version, models.PROTECT, related_name="+")  # what its author saw
    proposed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField()
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    decision = models.TextField(blank=True)  # why it was declined or withdrawn
    became = models.OneToOneField(Version, models.PROTECT, null=True, related_name="change")

    history = HistoricalRecords()

    class Meta:
        verbose_name = "catalogue change"

    def __str__(self) -> str:
        return f"Catalogue change {self.pk}"
