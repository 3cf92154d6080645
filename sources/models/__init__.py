from sources.models.companies import GO_BETWEENS, Company, CompanyType, Ownership, Submitter
from sources.models.contacts import Contact, Handle, Office
from sources.models.log import Attachment, Channel, Communication, Exchange, Note
from sources.models.policy import VerificationPolicy
from sources.models.status import Activity, Outcome, QuoteRuling, Status, Suspension, Verification

__all__ = [
    "GO_BETWEENS",
    "Activity",
    "Attachment",
    "Channel",
    "Communication",
    "Company",
    "CompanyType",
    "Contact",
    "Exchange",
    "Handle",
    "Note",
    "Office",
    "Outcome",
    "Ownership",
    "QuoteRuling",
    "Status",
    "Submitter",
    "Suspension",
    "Verification",
    "VerificationPolicy",
]
