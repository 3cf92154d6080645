from assessments.adjustments.models import Adjustment, AdjustmentFeedback
from assessments.contracts.models import FormulaProposal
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
    "Origin",
    "Ruling",
    "Screening",
    "Signature",
]
