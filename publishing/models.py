from functools import cached_property

from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import Organisation, User
from common.models import AppendOnly, Versioned
from sources.mentions import names_in


class Article(Versioned):
    """A piece of an issue's commentary."""

    report = models.CharField(max_length=100)
    date = models.DateField()
    headline = models.CharField(max_length=200)
    body = models.TextField()
    authors = models.JSONField(default=list)  # the ids of all who wrote or changed it
    approved_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    dropped = models.BooleanField(default=False)

    history = HistoricalRecords()

    class Meta:
        indexes = [models.Index(fields=["report", "date"])]

    def __str__(self) -> str:
        return self.headline

    @cached_property
    def names(self) -> list[str]:
        return names_in(f"{self.headline}. {self.body}")


class Issue(Versioned):
    """A report's issue of one date, from when an editor first asks for it to be published."""

    report = models.CharField(max_length=100)
    date = models.DateField()
    publish_at = models.DateTimeField(null=True)  # None while no request stands
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    held_back = models.TextField(blank=True)  # why the last request came to nothing
    published_at = models.DateTimeField(null=True)

    history = HistoricalRecords()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["report", "date"], name="one_issue")]

    def __str__(self) -> str:
        return f"{self.report} of {self.date}"


class Edition(AppendOnly):
    """An issue exactly as it went out."""

    report = models.CharField(max_length=100)
    date = models.DateField()
    revision = models.PositiveIntegerField()
    published_at = models.DateTimeField()
    catalogue_version = models.PositiveIntegerField()
    signatures = models.JSONField()  # by series, the id of the signature that it rests on
    inputs = models.TextField()  # canonical JSON of all that its calculations read
    document = models.TextField()  # and of its publishing.document.Document

    digested = ("inputs", "document")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["report", "date", "revision"], name="one_edition")
        ]

    def __str__(self) -> str:
        return f"{self.report} of {self.date}, revision {self.revision}"


class IssueFile(AppendOnly):
    """Kept in the database, so that any web process can serve what any worker rendered."""

    edition = models.ForeignKey(Edition, models.PROTECT, related_name="files")
    format = models.CharField(max_length=20)
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["edition", "format"], name="one_file")]

    def __str__(self) -> str:
        return f"{self.edition}, {self.format}"


class Entitlement(Versioned):
    """Lets an organisation's subscribers read a report's issues and prices of certain dates."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="entitlements")
    report = models.CharField(max_length=100)
    start_date = models.DateField(null=True)  # the first issue; None is all history
    end_date = models.DateField(null=True)  # the last issue; None is no end
    expiry_date = models.DateField(null=True)  # the last day on which they can read any of it

    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"{self.organisation}: {self.report}"
