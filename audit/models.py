import json
from functools import cached_property
from typing import Any

from django.db import models

from common.models import AppendOnly


class Entry(AppendOnly):
    """`body` is the entry, and `leaf` its hash. The other columns repeat it, for searching."""

    sequence = models.BigIntegerField(primary_key=True)
    body = models.TextField()
    leaf = models.CharField(max_length=64)
    at = models.DateTimeField(db_index=True)
    actor = models.CharField(max_length=150)
    action = models.CharField(max_length=100)
    record_type = models.CharField(max_length=100)
    record_id = models.CharField(max_length=100)
    series = models.CharField(max_length=100)
    date = models.DateField(null=True)

    class Meta:
        verbose_name = "ledger entry"
        indexes = [
            models.Index(fields=["record_type", "record_id"]),
            models.Index(fields=["actor", "sequence"]),
            models.Index(fields=["action", "sequence"]),
            models.Index(fields=["series", "sequence"]),
            models.Index(fields=["date", "sequence"]),
        ]

    def __str__(self) -> str:
        return f"{self.sequence}: {self.action}"

    @cached_property
    def content(self) -> dict[str, Any]:
        return json.loads(self.body)

    def changes(self) -> list[tuple[str, Any, Any]]:
        """Each field that differs, with its value before and after."""
        before = self.content["before"] or {}
        after = self.content["after"] or {}
        return [
            (name, before.get(name), after.get(name))
            for name in sorted(before.keys() | after.keys())
            if before.get(name) != after.get(name) and name not in ("id", "version")
        ]


class BatchCopy(AppendOnly):
    """The lines that a bulk write's entry holds a digest of, so that `verify` can name a row."""

    sequence = models.BigIntegerField(primary_key=True)  # the entry's
    lines = models.BinaryField()  # gzipped

    def __str__(self) -> str:
        return f"Copy of the rows of entry {self.sequence}"


class SigningKey(AppendOnly):
    """A public key that the desk has had. Being here earns it no trust: see `audit.keys`."""

    public_key = models.TextField()
    handover = models.TextField(blank=True)  # from the key before it
    adopted_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.public_key


class SecretKeyMark(models.Model):
    """Tells whether a machine has the desk's secret key: see `audit.keychecks`. There is one."""

    digest = models.CharField(max_length=64)

    def __str__(self) -> str:
        return "The secret key's mark"


class Checkpoint(AppendOnly):
    """The signed root of the tree whose leaves are entries 1 to `size`."""

    size = models.BigIntegerField(unique=True)
    note = models.TextField()
    signed_at = models.DateTimeField()
    peaks = models.BinaryField()  # the tree's frontier, from which the next one grows
    marks = models.BinaryField()  # the start of each new leaf, to tell which was rewritten

    def __str__(self) -> str:
        return f"Checkpoint of {self.size} entries"
