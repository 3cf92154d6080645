"""Working state of the import page. The ledger records what is imported, and not these."""

from django.db import models

from accounts.models import User


class ImportHabit(models.Model):
    """How a provider's last file of one kind was read."""

    kind = models.CharField(max_length=20)
    provider = models.CharField(max_length=200)
    key = models.CharField(max_length=64, unique=True)  # of the kind and the folded provider
    options = models.JSONField()
    matches = models.JSONField()  # by each column's label

    def __str__(self) -> str:
        return f"Import habit {self.pk}"


class Stage(models.TextChoices):
    WAITING = "waiting", "Waiting for the worker"
    READING = "reading", "Reading the file"
    STORING = "storing", "Checking and storing"
    STORED = "stored"
    REFUSED = "refused"


class LongImport(models.Model):
    """A file left for the worker. Its content is dropped once it is stored or refused."""

    kind = models.CharField(max_length=20)
    origin = models.CharField(max_length=255)
    content = models.BinaryField()
    options = models.JSONField()
    rows = models.PositiveIntegerField()
    sent_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    sent_at = models.DateTimeField()
    stage = models.CharField(max_length=10, choices=Stage, default=Stage.WAITING)
    outcome = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Import {self.pk}"

    @property
    def is_over(self) -> bool:
        return self.stage in (Stage.STORED, Stage.REFUSED)

    @property
    def steps_done(self) -> int:
        return Stage.values.index(self.stage)
