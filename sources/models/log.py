from django.db import models

from accounts.models import User
from common.models import AppendOnly
from sources.models.companies import Company
from sources.models.contacts import Contact, Handle


class Channel(models.TextChoices):
    CALL = "call"
    MESSAGE = "message"
    CHAT = "chat"
    EMAIL = "email"
    MEETING = "meeting"


class Exchange(models.TextChoices):
    QUESTION = "question", "The desk asked, and awaits an answer"
    ANSWER = "answer", "The source answered what the desk had asked"


class Communication(AppendOnly):
    channel = models.CharField(max_length=10, choices=Channel)
    company = models.ForeignKey(Company, models.PROTECT, related_name="communications")
    contact = models.ForeignKey(Contact, models.PROTECT, null=True, related_name="communications")
    handle = models.ForeignKey(Handle, models.PROTECT, null=True, related_name="+")
    occurred_at = models.DateTimeField()
    exchange = models.CharField(max_length=10, choices=Exchange, blank=True)  # times replies
    subject = models.TextField(blank=True)
    text = models.TextField(blank=True)
    correspondents = models.TextField(blank=True)  # an email's From, To and Cc
    # Of what a dropped file says, so that it is logged once.
    fingerprint = models.CharField(max_length=64, blank=True, db_index=True)
    logged_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    logged_at = models.DateTimeField()
    folded = models.TextField()  # for searching

    unaudited = ("folded",)
    digested = ("text",)

    def __str__(self) -> str:
        return f"{self.get_channel_display()} {self.pk}"


class Note(AppendOnly):
    communication = models.ForeignKey(Communication, models.PROTECT, related_name="notes")
    text = models.TextField()
    added_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    added_at = models.DateTimeField()
    folded = models.TextField()

    unaudited = ("folded",)

    def __str__(self) -> str:
        return f"Note {self.pk}"


class Attachment(AppendOnly):
    communication = models.ForeignKey(Communication, models.PROTECT, related_name="attachments")
    name = models.CharField(max_length=200)
    size = models.PositiveIntegerField()
    is_original = models.BooleanField(default=False)  # the file that the entry was read from
    added_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    added_at = models.DateTimeField()
    folded = models.TextField()
    content = models.BinaryField()

    unaudited = ("folded",)

    def __str__(self) -> str:
        return self.name
