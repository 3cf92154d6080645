from compliance.models.complaints import Complaint, Dispatch, Reply, Verdict
from compliance.models.escalations import Concern, Escalation, EscalationNote, Step
from compliance.models.policy import Policy
from compliance.models.staff import Declaration, Declared, Deputy, Finding, SpotCheck
from compliance.patterns import models as pattern_models  # noqa: F401  (so that Django finds them)

__all__ = [
    "Complaint",
    "Concern",
    "Declaration",
    "Declared",
    "Deputy",
    "Dispatch",
    "Escalation",
    "EscalationNote",
    "Finding",
    "Policy",
    "Reply",
    "SpotCheck",
    "Step",
    "Verdict",
]
