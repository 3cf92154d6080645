from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from common.models import AppendOnly, Versioned
from sources.models import Company


class Concern(models.TextChoices):
    BEHAVIOUR = "behaviour", "A participant's behaviour"
    THREAT = "threat", "A threat"
    INDUCEMENT = "inducement", "An inducement"


class Step(models.IntegerChoices):
    EDITOR = 1, "Editor"
    COMPLIANCE = 2, "Compliance"
    MANAGEMENT = 3, "The company's management"
    AUTHORITIES = 4, "The authorities"


class Escalation(Versioned):
    """Read these through `selectors.escalations_for`, which keeps each from its subjects."""

    reference = models.CharField(max_length=20, primary_key=True)
    concern = models.CharField(max_length=20, choices=Concern)
    summary = models.CharField(max_length=200)
    details = models.TextField()
    company = models.ForeignKey(Company, models.PROTECT, null=True, related_name="+")
    subjects: "models.ManyToManyField[User, EscalationSubject]" = models.ManyToManyField(
        User, through="EscalationSubject", related_name="+"
    )
    raised_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    raised_at = models.DateTimeField()
    owner = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    due_date = models.DateField()
    step = models.PositiveSmallIntegerField(choices=Step, default=Step.EDITOR)
    outcome = models.TextField(blank=True)
    closed_at = models.DateTimeField(null=True)
    history = HistoricalRecords()

    def __str__(self) -> str:
        return f"Escalation {self.reference}"

    @property
    def next_step(self) -> Step | None:
        return None if self.step == Step.AUTHORITIES else Step(self.step + 1)


class EscalationSubject(AppendOnly):
    """A member of staff whom an escalation is about, and from whom it is hidden."""

    # It starts with the escalation's own, so that its ledger entry is hidden with the rest.
    reference = models.CharField(max_length=40, primary_key=True)
    escalation = models.ForeignKey(Escalation, models.PROTECT, related_name="+")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    named_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Subject of {self.escalation_id}"


class EscalationNote(AppendOnly):
    # The escalation's own, then a number, so that its ledger entries are hidden with the rest.
    reference = models.CharField(max_length=30, primary_key=True)
    escalation = models.ForeignKey(Escalation, models.PROTECT, related_name="notes")
    heading = models.TextField()  # what was done
    text = models.TextField()
    written_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    written_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Note on {self.escalation_id}"
