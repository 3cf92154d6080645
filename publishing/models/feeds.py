from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import Versioned


class FeedLogin(Versioned):
    """Opens the file feeds and nothing else. It has a password, kept as a hash, or an SSH key."""

    user = models.ForeignKey(User, models.PROTECT, related_name="feed_logins")
    label = models.CharField(max_length=200)
    username = models.CharField(max_length=30, unique=True)
    hash = models.CharField(max_length=64, blank=True)
    key_fingerprint = models.CharField(max_length=60, blank=True)
    created_at = models.DateTimeField()
    revoked_at = models.DateTimeField(null=True)

    unaudited = ("hash",)
    history = HistoricalRecords(excluded_fields=unaudited)

    def __str__(self) -> str:
        return self.username


class FeedServer(models.Model):
    """What the feeds last started with, for web processes to show. There is one row."""

    host = models.CharField(max_length=255)
    ftps_port = models.PositiveIntegerField()
    sftp_port = models.PositiveIntegerField()
    certificate = models.BinaryField()  # PEM, without its key
    certificate_fingerprint = models.CharField(max_length=100)
    host_key_fingerprint = models.CharField(max_length=60)

    def __str__(self) -> str:
        return self.host


class ListStamp(models.Model):
    """When one of the feed's lists last changed, which is how a mirror knows to fetch it."""

    path = models.CharField(max_length=255, unique=True)
    digest = models.CharField(max_length=64)
    changed_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.path
