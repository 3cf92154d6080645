from dataclasses import dataclass, replace
from datetime import date, datetime

from accounts.access import require
from accounts.models import RECORDERS, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.selectors import catalogue_on
from common.refusals import Refusal, required_text
from common.transactions import writing
from market_data.models import Tender, TenderSide, TenderStatus, Terms
from market_data.services.award_deals import deal_details, settle
from market_data.services.checks import fill, in_order, optional_line, within
from sources.services.checks import one_line, one_of

MOST_CARGOES = 9_999


@dataclass(frozen=True, kw_only=True)
class TenderDetails:
    issuer: str
    side: str
    terms: str
    delivery_start: date
    delivery_end: date
    cargoes: int | None = None
    port: str = ""
    closing_date: date | None = None
    status: str = TenderStatus.OPEN.value
    note: str = ""


@writing()
def add_tender(*, actor: User, now: datetime, details: TenderDetails) -> Tender:
    require(actor, *RECORDERS)
    details = _cleaned(details)
    if twin := Tender.objects.filter(voided_at=None, **vars(details)).first():
        raise Refusal(f"{twin} says just the same. Amend that one, or add a note to this one.")
    return ledger.save(Tender(**vars(details)), "tender.added", actor=actor, now=now)


@writing()
def amend_tender(
    *, actor: User, now: datetime, tender: Tender, version: int, details: TenderDetails, reason: str
) -> Tender:
    """A change of issuer or side reaches the deals that its awards became."""
    tender = for_change(actor, tender, version)
    reason = required_text(reason, "Say why it is being amended.")
    details = _cleaned(details)
    awards = list(tender.awards.filter(cancelled_at=None))
    if details.cargoes is not None and details.cargoes < len(awards):
        cure = "Cancel an award first."
        raise Refusal(f"{len(awards)} cargoes have been awarded. {cure}", field="cargoes")
    if details.status != TenderStatus.AWARDED and any(award.is_confirmed for award in awards):
        cure = "Cancel that first, which voids its deal."
        raise Refusal(f"It has a confirmed award. {cure}", field="status")
    before = [deal_details(award) for award in awards]
    if not fill(tender, details):
        raise Refusal("Nothing was changed.")
    ledger.save(tender, "tender.amended", actor=actor, now=now, reason=reason)
    for award, was in zip(awards, before, strict=True):
        settle(actor, now, award, was, reason)
    return tender


@writing()
def void_tender(*, actor: User, now: datetime, tender: Tender, version: int, reason: str) -> Tender:
    """It should never have been listed. It stays on file, and is printed no more."""
    tender = for_change(actor, tender, version)
    reason = required_text(reason, "Say why it is void.")
    if tender.awards.filter(cancelled_at=None).exists():
        raise Refusal("It has an award. Cancel that first.")
    tender.voided_at = now
    return ledger.save(tender, "tender.voided", actor=actor, now=now, reason=reason)


def for_change(actor: User, tender: Tender, version: int) -> Tender:
    require(actor, *RECORDERS)
    tender = unchanged(tender, version)
    if tender.voided_at:
        raise Refusal("This tender is void, and cannot be changed. Add it afresh.")
    return tender


def _cleaned(details: TenderDetails) -> TenderDetails:
    within(details.cargoes, 1, MOST_CARGOES, field="cargoes")
    in_order(details.delivery_start, details.delivery_end, field="delivery_end")
    if details.closing_date and details.closing_date > details.delivery_end:
        raise Refusal("It cannot close after its last day of delivery.", field="closing_date")
    port = optional_line(details.port, "the port", field="port")
    return replace(
        details,
        issuer=one_line(details.issuer, "the issuer", field="issuer"),
        side=one_of(details.side.lower(), TenderSide.values, field="side"),
        terms=one_of(details.terms.upper(), Terms.values, field="terms"),
        status=one_of(details.status.lower(), TenderStatus.values, field="status"),
        port=catalogue_on(date.max).port_named(port),
        note=optional_line(details.note, "the note", field="note"),
    )
