from django.db import models


class Job(models.Model):
    """Work to do. The broker only carries its number, so losing the broker loses nothing."""

    handler = models.CharField(max_length=100)
    arguments = models.JSONField()
    due_at = models.DateTimeField()
    sent_at = models.DateTimeField(null=True)
    claimed_at = models.DateTimeField(null=True)  # renewed while a worker is doing it
    done_at = models.DateTimeField(null=True)
    failures = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)

    class Meta:
        indexes = [
            models.Index(fields=["due_at"], condition=models.Q(done_at=None), name="jobs_waiting")
        ]

    def __str__(self) -> str:
        return f"{self.handler} {self.pk}"


class Heartbeat(models.Model):
    """When a worker last swept the outbox. There is one row."""

    at = models.DateTimeField()

    def __str__(self) -> str:
        return self.at.isoformat()
