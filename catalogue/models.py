from datetime import date

from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import AppendOnly, Versioned


class Desk(Versioned):
    """The publisher. There is one row."""

    name = models.CharField(max_length=200)
    email = models.EmailField(blank=True)
    telephone = models.CharField(max_length=100, blank=True)
    address = models.TextField(blank=True)
    comments_an_hour = models.PositiveIntegerField(default=5)  # from one visitor
    is_demo = models.BooleanField(default=False)
    history = HistoricalRecords()

    described_by = ("name", "email", "telephone", "address", "comments_an_hour")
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
        AGREED = "agreed"  # by a second editor, and not yet announced
        CONSULTING = "consulting"
        APPROVED = "approved"
        DECLINED = "declined"
        WITHDRAWN = "withdrawn"

    changes = models.TextField()  # as in Version
    effective_date = models.DateField()
    reason = models.TextField()
    force_majeure = models.TextField(blank=True)  # why comments may last under a month
    based_on = models.ForeignKey(Version, models.PROTECT, related_name="+")  # what its author saw
    proposed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField()
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    agreed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    decision = models.TextField(blank=True)  # why it was declined or withdrawn
    became = models.OneToOneField(Version, models.PROTECT, null=True, related_name="change")
    # By report, what the public reads of it in that report's list of changes.
    listed = models.JSONField(default=dict)

    history = HistoricalRecords()

    class Meta:
        verbose_name = "catalogue change"

    def __str__(self) -> str:
        return f"Catalogue change {self.pk}"

    @property
    def is_open(self) -> bool:
        return self.state in (self.State.WAITING, self.State.AGREED, self.State.CONSULTING)


class Consultation(Versioned):
    """The public side of a change: its notice, and then its decision."""

    change = models.OneToOneField(Change, models.PROTECT, related_name="consultation")
    title = models.CharField(max_length=160)
    summary = models.TextField()
    reports = models.JSONField()  # the codes of those that it affects
    opened_at = models.DateTimeField()
    closing_date = models.DateField()  # the last day for comments, in UTC
    decided_at = models.DateTimeField(null=True)
    decision = models.TextField(blank=True)
    replies = models.JSONField(default=dict)  # by comment id

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Consultation {self.pk}"

    def takes_comments(self, on: date) -> bool:
        return self.decided_at is None and on <= self.closing_date


class Comment(AppendOnly):
    consultation = models.ForeignKey(Consultation, models.PROTECT, related_name="comments")
    name = models.CharField(max_length=200)
    organisation = models.CharField(max_length=200, blank=True)
    email = models.EmailField()
    text = models.TextField()
    confidential = models.BooleanField()
    received_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Comment {self.pk}"


class MethodologyReview(AppendOnly):
    """A look at the whole of a report's methodology."""

    class Kind(models.TextChoices):
        INTERNAL = "internal", "Yearly internal review"
        CONSULTATION = "consultation", "Three-yearly consultation"

    report = models.CharField(max_length=100)
    kind = models.CharField(max_length=20, choices=Kind)
    date = models.DateField()
    findings = models.TextField()
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.report}"
