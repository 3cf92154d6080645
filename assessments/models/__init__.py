from assessments.adjustments.models import Adjustment, AdjustmentFeedback
from assessments.contracts.models import FormulaProposal
from assessments.heard.models import Heard
from assessments.models.assessments import Assessment, EarlyClose, Screening, Signature
from assessments.models.evidence import Confirmation, Flag, Origin, Ruling

__all__ = [
    "Adjustment",
    "AdjustmentFeedback",
    "Assessment",
    "Confirmation",
    "EarlyClose",
    "Flag",
    "FormulaProposal",
    "Heard",
    "Origin",
    "Ruling",
    "Screening",
    "Signature",
]
