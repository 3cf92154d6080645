from datetime import datetime

from accounts.access import require
from accounts.models import RECORDERS, Role, User
from assessments.evidence.matches import why_not_attach, why_not_attach_to
from assessments.evidence.rows import standings_for
from assessments.models import Confirmation
from assessments.selectors import market_of
from assessments.services.lapses import note_lapses_around
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing
from market_data.models import Kind, Observation
from sources.models import Attachment


@writing()
def attach_report(
    *, actor: User, now: datetime, deal: Observation, report: Observation
) -> Confirmation:
    """The report is kept, and from now on is evidence only through the deal."""
    require(actor, *RECORDERS)
    deal, report = _open_to_confirmation(deal), _deal(report)
    if deal == report or deal.series != report.series:
        raise Refusal("A confirmation is a second report of the deal, in the same market.")
    if obstacle := why_not_attach(report):
        raise Refusal(obstacle)
    is_editor = actor.has_role(Role.EDITOR)
    if not (is_editor or may_attach_own(report, actor)):
        raise Forbidden(f"An editor must attach {report}: it is flagged, ruled on or not yours.")
    as_ruling = is_editor and _duplicates(report, deal, now)
    return _add(Confirmation(deal=deal, report=report, as_ruling=as_ruling), actor, now)


def _duplicates(report: Observation, deal: Observation, now: datetime) -> bool:
    """It is held as a duplicate, and the deal needs no help from it to be in."""
    market = market_of(report, now)
    screened = market.screened(report)
    held = screened.status == "held" and "duplicate" in screened.reasons
    return held and market.screened(deal).status != "excluded"


def may_attach_own(report: Observation, reporter: User) -> bool:
    doubted = report.rulings.exists() or report.raised_flags.exists()
    return report.entered_by_id == reporter.pk and not doubted


@writing()
def attach_document(
    *, actor: User, now: datetime, deal: Observation, document: Attachment
) -> Confirmation:
    require(actor, *RECORDERS)
    deal, entry = _open_to_confirmation(deal), document.communication
    if deal.confirmations.filter(document=document, retracted_at=None).exists():
        raise Refusal(f"“{document}” is already attached to {deal}.")
    # A file added to an old entry reached the desk when it was added.
    supplied_at = entry.occurred_at if document.added_at == entry.logged_at else document.added_at
    if supplied_at < deal.time:
        raise Refusal(f"“{document}” reached the desk before {deal} was done.")
    confirmation = Confirmation(
        deal=deal, document=document, supplier=entry.company, supplied_at=supplied_at
    )
    return _add(confirmation, actor, now)


@writing()
def retract(
    *, actor: User, now: datetime, confirmation: Confirmation, version: int, reason: str
) -> Confirmation:
    """It stays on the deal's page. A report that was attached is screened as a deal again."""
    require(actor, *RECORDERS)
    reason = required_text(reason, "Say why the confirmation is wrong.")
    confirmation = unchanged(confirmation, version)
    if confirmation.retracted_at:
        raise Refusal("It has already been taken back.")
    confirmation.retracted_by, confirmation.retracted_at = actor, now
    confirmation.retraction = reason
    ledger.save(confirmation, "confirmation.retracted", actor=actor, now=now, reason=reason)
    note_lapses_around(confirmation.deal, confirmation.report, now=now)
    return confirmation


def _add(confirmation: Confirmation, actor: User, now: datetime) -> Confirmation:
    confirmation.series = confirmation.deal.series
    confirmation.added_by, confirmation.added_at = actor, now
    ledger.save(confirmation, "confirmation.added", actor=actor, now=now)
    note_lapses_around(confirmation.deal, confirmation.report, now=now)
    return confirmation


def _deal(observation: Observation) -> Observation:
    stored = Observation.objects.get(pk=observation.pk)
    if stored.kind != Kind.DEAL or stored.voided_at:
        raise Refusal(f"{stored} is {'void' if stored.voided_at else 'not a deal'}.")
    return stored


def _open_to_confirmation(observation: Observation) -> Observation:
    deal = _deal(observation)
    verified = standings_for([deal]).at(deal.source_id, deal.time).verified
    if obstacle := why_not_attach_to(deal, verified):
        raise Refusal(obstacle)
    return deal
