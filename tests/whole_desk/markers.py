"""Which of the desk's texts are private. A new text field fails the tests until it is listed."""

from django.apps import apps
from django.db import models

MARKER = "PRIVATE-MARKER"

PRIVATE = {
    "accounts.Training": "note",
    "assessments.Adjustment": "poll outcome",
    "assessments.AdjustmentFeedback": "text",
    "assessments.Assessment": "sent_back",
    "assessments.Confirmation": "retraction",
    "assessments.EarlyClose": "reason",
    "assessments.Flag": "note",
    "assessments.Heard": "text pasted",
    "assessments.FormulaProposal": "reason decision",
    "assessments.Ruling": "reason",
    "assessments.Signature": "reliance_review",
    "catalogue.Change": "decision",
    "compliance.Complaint": "text set_aside",
    "compliance.Declaration": "text review_note",
    "compliance.Escalation": "details outcome",
    "compliance.EscalationNote": "heading text",
    "compliance.PatternReview": "summary",
    "compliance.Reply": "text",
    "compliance.SpotCheck": "notes",
    "market_data.Clearance": "grounds",
    "market_data.LongImport": "outcome",
    "market_data.Observation": "note",
    "market_data.Tender": "note",
    "publishing.Correction": "remark",
    "publishing.Issue": "held_back",
    "publishing.KnockOn": "finding",
    "sources.Communication": "subject text correspondents",
    "sources.Handle": "evidence",
    "sources.Note": "text",
    "sources.QuoteRuling": "reason",
    "sources.Suspension": "reason end_reason",
    "sources.Verification": "vouched_by viability_check decline_reason",
}
# Marked even where the demo leaves them blank. In the others, a blank has a meaning.
ALWAYS = {"market_data.Observation", "market_data.Tender", "accounts.Training"}

# Meant for publication, or made by the product from other fields.
NOT_MARKED = {
    "assessments.Adjustment": "reason",
    "assessments.FormulaProposal": "fit_json terms_json",
    "assessments.Signature": "inputs outcome",
    "audit.Checkpoint": "note",
    "audit.Entry": "body",
    "audit.SigningKey": "public_key handover",
    "catalogue.Change": "changes reason force_majeure",
    "catalogue.Comment": "text",
    "catalogue.Consultation": "summary decision",
    "catalogue.Desk": "address",
    "catalogue.MethodologyReview": "findings",
    "catalogue.Version": "changes reason",
    "compliance.Policy": "appeal",
    "jobs.Job": "error",
    "market_data.Price": "note",
    "publishing.Article": "body",
    "publishing.Correction": "wording preview",
    "publishing.Edition": "inputs document",
    "publishing.KnockOn": "how",
    "publishing.Letter": "text",
    "publishing.Notice": "text",
    "reminders.Reminder": "text",
    "socialaccount.SocialToken": "token token_secret",
    "sources.Attachment": "folded",
    "sources.Communication": "folded",
    "sources.Company": "folded",
    "sources.Note": "folded",
}


def mark(sender, instance, **signal):
    label = sender._meta.label
    for name in PRIVATE.get(label, "").split():
        text = getattr(instance, name)
        if (text or label in ALWAYS) and MARKER not in text:
            setattr(instance, name, f"{text} {MARKER}".strip())


def unlisted_texts():
    return [
        f"{label}.{field.name}"
        for model in apps.get_models()
        if not hasattr(model, "instance_type")
        and (label := model._meta.label) != "sessions.Session"
        for field in model._meta.concrete_fields
        if isinstance(field, models.TextField)
        and field.name not in f"{PRIVATE.get(label, '')} {NOT_MARKED.get(label, '')}".split()
    ]
