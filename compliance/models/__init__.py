from compliance.models.complaints import Complaint, Dispatch, Reply, Verdict
from compliance.models.escalations import (
    Concern,
    Escalation,
    EscalationNote,
    EscalationSubject,
    Step,
)
from compliance.models.policy import Policy
from compliance.models.staff import Declaration, Declared, Deputy, Finding, SpotCheck
from compliance.patterns.models import PatternReview

__all__ = [
    "Complaint",
    "Concern",
    "Declaration",
    "Declared",
    "Deputy",
    "Dispatch",
    "Escalation",
    "EscalationNote",
    "EscalationSubject",
    "Finding",
    "PatternReview",
    "Policy",
    "Reply",
    "SpotCheck",
    "Step",
    "Verdict",
]
