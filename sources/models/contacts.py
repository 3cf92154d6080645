from datetime import date

from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import Versioned
from sources.models.companies import Company


class Office(models.TextChoices):
    FRONT = "front", "Front office"
    BACK = "back", "Back office"


class Contact(Versioned):
    """A person at one company. Someone who moves to another is a new contact there."""

    company = models.ForeignKey(Company, models.PROTECT, related_name="contacts")
    name = models.CharField(max_length=200)
    office = models.CharField(max_length=10, choices=Office, default=Office.FRONT)
    email = models.EmailField(blank=True)
    phone = models.CharField(max_length=50, blank=True)
    start_date = models.DateField(null=True)  # None if unknown
    end_date = models.DateField(null=True)  # their last day
    successor = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")
    needs_successor = models.BooleanField(default=True)  # not if the post goes with them
    history = HistoricalRecords()

    def __str__(self) -> str:
        return self.name

    def in_post(self, on: date) -> bool:
        return (self.start_date or on) <= on <= (self.end_date or on)


class Handle(Versioned):
    """A messenger handle that has been verified as a contact's."""

    contact = models.ForeignKey(Contact, models.PROTECT, related_name="handles")
    messenger = models.CharField(max_length=50)
    name = models.CharField(max_length=200)
    evidence = models.TextField()
    verified_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    verified_at = models.DateTimeField()
    withdrawn_at = models.DateTimeField(null=True)
    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"{self.name} on {self.messenger}"
