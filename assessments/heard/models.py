from django.db import models

from common.models import AppendOnly
from market_data.models import Observation


class Heard(AppendOnly):
    """The words from which an observation was read."""

    observation = models.OneToOneField(Observation, models.PROTECT, related_name="heard")
    text = models.TextField()
    pasted = models.TextField(blank=True)  # the chat's own line, before any editing

    def __str__(self) -> str:
        return f"Words of observation {self.observation_id}"
