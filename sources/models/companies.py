from typing import Any

from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import AppendOnly, Versioned
from sources.names import fold


class CompanyType(models.TextChoices):
    PRODUCER = "producer"
    BUYER = "buyer"
    TRADER = "trader"
    BROKER = "broker"
    SHIPOWNER = "shipowner"
    PLATFORM = "platform"


# They pass on the quotes and deals of others.
GO_BETWEENS = (CompanyType.BROKER, CompanyType.PLATFORM)


class Company(Versioned):
    name = models.CharField(max_length=200)
    type = models.CharField(max_length=20, choices=CompanyType, blank=True)
    aliases = models.JSONField(default=list)
    # Always the final survivor, so there is never a chain to follow.
    merged_into = models.ForeignKey("self", models.PROTECT, null=True, related_name="merged")
    # Each spelling between line breaks, folded here as SQLite knows the case of ASCII alone.
    folded = models.TextField()

    unaudited = ("folded",)
    history = HistoricalRecords(excluded_fields=unaudited)

    class Meta:
        verbose_name_plural = "companies"

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.folded = "\n".join(["", *map(fold, self.spellings), ""])
        super().save(*args, **kwargs)

    @property
    def spellings(self) -> list[str]:
        return [self.name, *self.aliases]

    @property
    def current(self) -> "Company":
        return self.merged_into or self

    @property
    def survivor_id(self) -> int:
        return self.merged_into_id or self.pk


class Ownership(AppendOnly):
    """A company's parent, or that it has none, from a date until the next such record."""

    company = models.ForeignKey(Company, models.PROTECT, related_name="ownerships")
    parent = models.ForeignKey(Company, models.PROTECT, null=True, related_name="+")
    start_date = models.DateField(null=True)  # None covers all earlier dates

    def __str__(self) -> str:
        return f"Ownership {self.pk}"


class Submitter(Versioned):
    """The company whose deals a user may send and read back."""

    user = models.OneToOneField(User, models.PROTECT, related_name="+")
    company = models.ForeignKey(Company, models.PROTECT, null=True, related_name="submitters")
    history = HistoricalRecords()

    def __str__(self) -> str:
        return str(self.user)
