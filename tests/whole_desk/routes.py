"""Every URL, and who may open it. A new URL fails the tests until it has a row here."""

from django.apps import apps
from django.urls import get_resolver, reverse

ANYONE = "anyone reporter editor compliance subscriber submitter admin"
SIGNED_IN = "reporter editor compliance subscriber submitter admin"
STAFF = "reporter editor compliance"
READERS = f"{STAFF} subscriber"
RECORDERS = "reporter editor"
OVERSEERS = "editor compliance"

# Who, the model that an address's `pk` or `reference` names, and the URLs' names.
TABLE = [
    (
        ANYONE,
        None,
        "health login set-password complain complaint-received keys key-file checkpoint",
    ),
    (ANYONE, None, "metrics"),  # off, until it has a token of its own
    (SIGNED_IN, None, "home logout account change-password"),
    (ANYONE, None, "enter-code forgot-password provider-sign-in provider-join provider-callback"),
    (SIGNED_IN, None, "second-factor new-recovery-codes remove-second-factor"),
    (SIGNED_IN, None, "link-provider unlink-provider ask-confirmation confirm-email"),
    (SIGNED_IN, "accounts.Token", "revoke-token"),
    ("admin compliance", None, "people"),
    ("admin", "accounts.User", "add-person person invite-person"),
    ("admin", "publishing.Entitlement", "entitlement add-organisation"),
    ("admin compliance", "accounts.Organisation", "entitlements organisation"),
    ("submitter", None, "your-deals"),
    # A new desk
    (f"{STAFF} admin", None, "checklist"),
    (STAFF, None, "needed-references accept-assumptions"),
    ("editor", None, "choose-reports"),
    # The API
    (READERS, None, "api-series api-prices api-changes api-issues api-file"),
    (SIGNED_IN, None, "api-schema api-unknown"),
    (ANYONE, None, "api-docs"),
    (f"{STAFF} submitter", None, "api-observations"),
    (f"{RECORDERS} submitter", None, "api-observation-files"),
    (READERS, None, "history-workbook"),
    # Reading
    (READERS, None, "portal search watch series curves spread settlement settlement-file"),
    (READERS, None, "issues issue download freight"),
    (READERS, None, "notices issue-revision download-revision why"),
    (READERS, None, "contract-prices contract-history"),
    (ANYONE, None, "methodologies methodology publishing-schedule data-standards consultations"),
    (ANYONE, "catalogue.Consultation", "consultation"),
    # Feeds and email
    (READERS, "publishing.FeedLogin", "feeds revoke-feed-login feed-certificate"),
    ("subscriber", "publishing.PriceAlert", "alerts remove-alert email-settings"),
    (ANYONE, None, "unsubscribe"),
    (OVERSEERS, "publishing.Delivery", "mailings deliveries delivery"),
    ("editor", "publishing.Delivery", "resend resend-all"),
    # After publication
    (STAFF, "publishing.Correction", "corrections correction"),
    ("editor", "publishing.Correction", "decide-correction review-knock-ons"),
    ("editor", None, "correct-price correct-story"),
    (OVERSEERS, None, "evidence-pack"),
    # Contracts
    (STAFF, None, "contract-formulas contract-formula adjustments adjustment"),
    (RECORDERS, None, "fit-formula record-poll"),
    # A day
    (SIGNED_IN, None, "palette"),
    (STAFF, None, "market-today"),
    (STAFF, None, "today board sign-off market flags publish preview preview-pdf"),
    ("reporter", None, "accept edit-rationale"),
    (RECORDERS, None, "heard-contacts heard-preview heard-chat heard-record"),
    (RECORDERS, None, "capture send-back write-article"),
    (RECORDERS, "publishing.Article", "edit-article decide-article"),
    (STAFF, "market_data.Observation", "observations observation raise-flag flag"),
    (RECORDERS, "market_data.Observation", "captured amend withdraw void link-observation"),
    (RECORDERS, "market_data.Observation", "attach-report attach-document clear-name"),
    (RECORDERS, "assessments.Confirmation", "retract-confirmation"),
    (STAFF, "reminders.Reminder", "reminders dismiss-reminder"),
    # Market data
    (STAFF, None, "references reference bunkers openings fleet named-deals named-quotes"),
    (STAFF, "market_data.Tender", "tenders tender"),
    (RECORDERS, None, "import import-progress add-tender add-fleet-vessel"),
    (RECORDERS, "market_data.Tender", "amend-tender void-tender record-award"),
    (RECORDERS, "market_data.Award", "amend-award cancel-award"),
    (RECORDERS, "market_data.Vessel", "edit-fleet-vessel add-opening"),
    (RECORDERS, "market_data.Opening", "edit-opening end-opening"),
    (RECORDERS, "market_data.Clearance", "take-back-name"),
    # The catalogue
    (STAFF, "catalogue.Change", "distances catalogue-changes catalogue-change"),
    ("editor", None, "change-distance close-canal reopen-canal"),
    (STAFF, None, "catalogue catalogue-entry catalogue-assumptions catalogue-export"),
    (STAFF, "catalogue.Change", "back-test methodology-reviews"),
    (OVERSEERS, "catalogue.Consultation", "consultation-desk"),
    ("editor", None, "catalogue-desk catalogue-draft catalogue-import catalogue-add"),
    ("editor", None, "catalogue-edit catalogue-yaml catalogue-holidays"),
    ("editor", None, "catalogue-tables catalogue-table"),
    ("editor", "catalogue.Change", "give-notice new-commodity new-series"),
    # Sources
    (STAFF, None, "sources add-company contacts track-records"),
    (STAFF, None, "communications log-communication drop-emails drop-transcripts"),
    (STAFF, "sources.Company", "company edit-company company-parent verify-company add-contact"),
    (STAFF, "sources.Company", "company-communications log-with-company track-record"),
    (STAFF, "sources.Contact", "contact edit-contact contact-leaving verify-handle"),
    (STAFF, "sources.Handle", "withdraw-handle"),
    (STAFF, "sources.Communication", "communication"),
    (STAFF, "sources.Attachment", "attachment"),
    (OVERSEERS, "sources.Company", "merge-company disregard-quotes restore-quotes"),
    (OVERSEERS, "sources.Company", "tie-submitter untie-submitter"),
    (OVERSEERS, "sources.Verification", "approve-verification decline-verification"),
    ("compliance", "sources.Company", "suspend-company reinstate-company"),
    # Compliance
    (STAFF, None, "compliance training deputies"),
    (STAFF, "compliance.Escalation", "escalations raise-escalation escalation"),
    (STAFF, "compliance.Declaration", "declarations declaration"),
    (OVERSEERS, "compliance.Complaint", "complaints complaint name-deputy"),
    (OVERSEERS, "accounts.Training", "record-training end-training"),
    (OVERSEERS, None, "patterns pattern-table pattern-rows"),
    ("reporter compliance", "compliance.SpotCheck", "spot-checks spot-check"),
    ("compliance", None, "compliance-policy draw-spot-checks audit audit-export audit-entry"),
    ("compliance", "compliance.PatternReview", "pattern-reviews review-patterns pattern-review"),
]
ROLES = {name: who.split() for who, _, names in TABLE for name in names.split()}
MODELS = {name: model for _, model, names in TABLE for name in names.split()}

ARGUMENTS = {
    "report": "lng-daily",
    "series": "lng-des-japan",
    "region": "asia",
    "on": "2026-12-23",
    "extension": "pdf",
    "kind": "reports",
    "code": "lng-daily",
    "revision": 1,
    "number": 1,
    "place": 1,
    "year": 2027,
    "side": "buyer",
    "check": "exclusions",
    "by": "market",
    "subject": "lng-des-japan",
    "token": "spent",
    "sequence": 1,
    "deal_pk": 1,
    "user_pk": 1,
}
OWN_ARGUMENTS = {
    "reference": {"code": "nbp"},
    "close-canal": {"code": "suez"},
    "reopen-canal": {"code": "suez"},
    "catalogue-holidays": {"code": "england"},
}


def url_names():
    return {name for name in get_resolver().reverse_dict if isinstance(name, str)}


def unnamed_urls(patterns=None):
    for pattern in patterns or get_resolver().url_patterns:
        if hasattr(pattern, "url_patterns"):
            yield from unnamed_urls(pattern.url_patterns)
        elif not pattern.name:
            yield str(pattern.pattern)


def address(name):
    record = apps.get_model(MODELS[name]).objects.order_by("pk").last() if MODELS[name] else None
    pk = record.pk if record else 1
    known = ARGUMENTS | {"pk": pk, "reference": pk} | OWN_ARGUMENTS.get(name, {})
    [(_, wanted), *_], *_ = get_resolver().reverse_dict[name]
    return reverse(name, kwargs={argument: known[argument] for argument in wanted})
