from functools import cached_property

import msgspec
from django.db import models
from simple_history.models import HistoricalRecords

from accounts.models import User
from catalogue.models import Version
from common.models import Versioned
from methodology.contracts.fitting import Fit
from methodology.contracts.terms import Terms
from methodology.formulas.contract_formula import written


class FormulaProposal(Versioned):
    """A fitted formula with its evidence. Signing it makes a catalogue version."""

    class State(models.TextChoices):
        WAITING = "waiting"
        SIGNED = "signed"
        DECLINED = "declined"
        WITHDRAWN = "withdrawn"

    series = models.CharField(max_length=100)
    start_date = models.DateField()  # the first day of its first delivery month
    origin = models.CharField(max_length=300)  # of the history
    fit_json = models.TextField()
    terms_json = models.TextField()  # the fitted terms, with any adjustments
    reason = models.TextField(blank=True)  # for the adjustments
    proposed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField()
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    decision = models.TextField(blank=True)  # why it was declined or withdrawn
    became = models.OneToOneField(Version, models.PROTECT, null=True, related_name="+")

    history = HistoricalRecords()

    class Meta:
        verbose_name = "contract formula"

    def __str__(self) -> str:
        return f"Formula {self.pk} for {self.series}"

    @cached_property
    def fit(self) -> Fit:
        return msgspec.json.decode(self.fit_json, type=Fit)

    @cached_property
    def terms(self) -> Terms:
        return msgspec.json.decode(self.terms_json, type=Terms)

    @property
    def formula(self) -> str:
        return written(self.terms)
