from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import AppendOnly, Versioned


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
    data_only = models.BooleanField(default=False)  # prices between issues: no commentary or PDF
    latest_notice = models.PositiveBigIntegerField(null=True)  # later ones go in the next edition
    correction = models.ForeignKey(  # what caused this revision
        "Correction", models.PROTECT, null=True, related_name="editions"
    )

    digested = ("inputs", "document")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["report", "date", "revision"], name="one_edition")
        ]
        # So that the archive is listed without reading past each edition's long texts.
        indexes = [
            models.Index(fields=["report", "data_only", "date", "revision"], name="the_archive"),
            models.Index(fields=["report", "revision", "id"], name="editions_in_turn"),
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
