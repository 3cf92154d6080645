from publishing.models.commentary import Article
from publishing.models.corrections import Correction, KnockOn
from publishing.models.entitlements import Entitlement
from publishing.models.issues import Edition, Issue, IssueFile
from publishing.models.notices import Notice
from publishing.models.watches import Watch

__all__ = [
    "Article",
    "Correction",
    "Edition",
    "Entitlement",
    "Issue",
    "IssueFile",
    "KnockOn",
    "Notice",
    "Watch",
]
