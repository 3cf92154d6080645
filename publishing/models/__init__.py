from publishing.models.commentary import Article
from publishing.models.corrections import Correction, KnockOn
from publishing.models.entitlements import Entitlement
from publishing.models.feeds import FeedLogin, FeedServer, ListStamp
from publishing.models.issues import Edition, Issue, IssueFile
from publishing.models.mail import Delivery, Letter, MailChoice, PriceAlert
from publishing.models.notices import Notice
from publishing.models.watches import Watch

__all__ = [
    "Article",
    "Correction",
    "Delivery",
    "Edition",
    "Entitlement",
    "FeedLogin",
    "FeedServer",
    "Issue",
    "IssueFile",
    "KnockOn",
    "Letter",
    "ListStamp",
    "MailChoice",
    "Notice",
    "PriceAlert",
    "Watch",
]
