from django.db import models

from accounts.models import User


class Reminder(models.Model):
    """Only its recipient sees it."""

    user = models.ForeignKey(User, models.PROTECT, related_name="reminders")
    key = models.CharField(max_length=200)  # what it is about, so that it is said once
    text = models.TextField()
    path = models.CharField(max_length=300)
    created_at = models.DateTimeField()
    emailed_at = models.DateTimeField(null=True)
    dismissed_at = models.DateTimeField(null=True)
    ended_at = models.DateTimeField(null=True)  # from then on, the same thing can be said again

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["key", "user"], condition=models.Q(ended_at=None), name="one_reminder"
            )
        ]

    def __str__(self) -> str:
        return self.key
