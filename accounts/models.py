import secrets
from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models.functions import Lower
from django.utils.crypto import salted_hmac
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
# Those who record market data.
RECORDERS = (Role.REPORTER, Role.EDITOR)
# Those who approve, review and handle the work of others.
OVERSEERS = (Role.EDITOR, Role.COMPLIANCE)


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
    # An admin can change `email`, which blanks this. Resets go nowhere else.
    confirmed_email = models.EmailField(blank=True)
    roles = models.JSONField(default=list)
    organisation = models.ForeignKey(
        Organisation, models.PROTECT, null=True, blank=True, related_name="people"
    )
    is_active = models.BooleanField(default=True)
    session_salt = models.CharField(max_length=32, blank=True)

    unaudited = ("password", "last_login", "session_salt")
    history = HistoricalRecords(excluded_fields=unaudited)
    objects = UserManager()
    socialaccount_set: Any  # their identities at a provider, from allauth, which has no types

    USERNAME_FIELD = "username"

    class Meta:
        constraints = [models.UniqueConstraint(Lower("username"), name="one_user_to_a_name")]

    def has_role(self, *roles: str) -> bool:
        return self.is_active and any(role in self.roles for role in roles)

    @property
    def has_joined(self) -> bool:
        """Whether they have a way in of their own, after which no admin can give out another."""
        return self.has_usable_password() or self.socialaccount_set.exists()

    @property
    def email_is_confirmed(self) -> bool:
        return bool(self.email) and self.email == self.confirmed_email

    def get_session_auth_hash(self) -> str:
        signed = f"{self.password} {self.session_salt}"
        return salted_hmac("accounts.session", signed, algorithm="sha256").hexdigest()

    def end_sessions(self) -> None:
        """For good. The salt is no part of the record, so this makes no new version."""
        self.session_salt = secrets.token_hex(16)
        User.objects.filter(pk=self.pk).update(session_salt=self.session_salt)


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


class Link(models.Model):
    """A one-time link. Its address cannot be worked out from this row without the secret key."""

    class Purpose(models.TextChoices):
        INVITATION = "invitation"
        RESET = "reset"
        CONFIRMATION = "confirmation"

    user = models.ForeignKey(User, models.PROTECT, related_name="links")
    purpose = models.CharField(max_length=20, choices=Purpose)
    email = models.EmailField(blank=True)  # blank if it was handed over
    nonce = models.CharField(max_length=32)
    created_at = models.DateTimeField()
    expires_at = models.DateTimeField()
    sent_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.user}'s {self.purpose}"


class Attempt(models.Model):
    """A wrong password or code. It lasts a day."""

    class Kind(models.TextChoices):
        PASSWORD = "password"
        CODE = "code"

    kind = models.CharField(max_length=10, choices=Kind)
    # Both are keyed hashes, since people type passwords where their name belongs.
    name = models.CharField(max_length=64, db_index=True)
    network = models.CharField(max_length=64, db_index=True)
    familiar = models.BooleanField()
    at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.kind} at {self.at}"
