from assessments.models.assessments import Assessment, EarlyClose, Screening, Signature
from assessments.models.evidence import Confirmation, Flag, Origin, Ruling

__all__ = [
    "Assessment",
    "Confirmation",
    "EarlyClose",
    "Flag",
    "Origin",
    "Ruling",
    "Screening",
    "Signature",
]
