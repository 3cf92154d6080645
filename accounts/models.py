from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models.functions import Lower
from simple_history.models import HistoricalRecords

from common.models import Versioned


class Role(models.TextChoices):
    REPORTER = "reporter"
    EDITOR = "editor"
    COMPLIANCE = "compliance"
    SUBSCRIBER = "subscriber"
    SUBMITTER = "submitter"
    ADMIN = "admin"


# Those who see sources and unpublished values. An admin is not one of them.
STAFF = (Role.REPORTER, Role.EDITOR, Role.COMPLIANCE)


class Organisation(Versioned):
    """A customer. Its people read what it subscribes to."""

    name = models.CharField(max_length=200, unique=True)
    history = HistoricalRecords()

    def __str__(self) -> str:
        return self.name


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username__iexact=username)


class User(AbstractBaseUser, Versioned):
    username = models.CharField(max_length=150, unique=True)
    full_name = models.CharField(max_length=200, blank=True)
    email = models.EmailField(blank=True)
    roles = models.JSONField(default=list)
    organisation = models.ForeignKey(
        Organisation, models.PROTECT, null=True, blank=True, related_name="people"
    )
    is_active = models.BooleanField(default=True)

    unaudited = ("password", "last_login")
    history = HistoricalRecords(excluded_fields=unaudited)
    objects = UserManager()

    USERNAME_FIELD = "username"

    class Meta:
        constraints = [models.UniqueConstraint(Lower("username"), name="one_user_to_a_name")]

    def has_role(self, *roles: str) -> bool:
        return self.is_active and any(role in self.roles for role in roles)


class Token(Versioned):
    """An API token. Only its hash is kept."""

    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=200)
    hash = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField()
    revoked_at = models.DateTimeField(null=True)

    unaudited = ("hash",)
    history = HistoricalRecords(excluded_fields=unaudited)

    def __str__(self) -> str:
        return self.name


class Training(Versioned):
    """Lets a reporter assess these markets between two dates."""

    user = models.ForeignKey(User, models.PROTECT, related_name="trainings")
    markets = models.JSONField()  # series codes
    start_date = models.DateField()
    end_date = models.DateField()
    note = models.TextField(blank=True)
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"{self.user}'s training to {self.end_date}"


class Arrival(models.Model):
    """A tally for the public forms' limit, which every web process shares. It lasts an hour."""

    key = models.CharField(max_length=64, db_index=True)
    at = models.DateTimeField()

    def __str__(self) -> str:
        return self.key
