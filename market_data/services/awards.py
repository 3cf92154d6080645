from dataclasses import dataclass, replace
from datetime import date, datetime
from decimal import Decimal

from accounts.access import require
from accounts.models import RECORDERS, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.selectors import Catalogues
from common.refusals import Refusal, required_text
from common.transactions import writing
from market_data.cleaning import clean
from market_data.details import Details
from market_data.models import Award, Kind, Tender, TenderStatus
from market_data.services.award_deals import deal_details, settle
from market_data.services.checks import optional_line
from market_data.services.tenders import for_change
from sources.services.companies import company_named

# What an award states in just the way that an observation does.
AS_A_DEAL = (
    "series",
    "delivery_start",
    "delivery_end",
    "port",
    "time",
    "unit",
    "basis",
    "volume",
    "volume_unit",
)


@dataclass(frozen=True, kw_only=True)
class AwardDetails:
    series: str
    source: str
    time: datetime
    delivery_start: date
    delivery_end: date
    port: str = ""
    winner: str = ""
    winner_confirmed: bool = False
    price: Decimal | None = None
    unit: str = ""
    basis: str = ""
    price_confirmed: bool = False
    volume: Decimal | None = None
    volume_unit: str = ""


@writing()
def record_award(
    *, actor: User, now: datetime, tender: Tender, version: int, details: AwardDetails
) -> Award:
    """Of one cargo. The tender's version rises, so a form sent twice awards once."""
    tender = for_change(actor, tender, version)
    if tender.status == TenderStatus.CANCELLED:
        raise Refusal("This tender was cancelled. Amend its status before you record an award.")
    if tender.cargoes and tender.awards.filter(cancelled_at=None).count() >= tender.cargoes:
        raise Refusal("Every cargo has its award. Correct one, or amend the number of cargoes.")
    award = Award(tender=tender, recorded_at=now)
    _fill(award, details, actor, now)
    settle(actor, now, award, None, "")
    ledger.save(award, "award.recorded", actor=actor, now=now)
    if award.is_confirmed:
        tender.status = TenderStatus.AWARDED.value
    ledger.save(tender, "tender.award-recorded", actor=actor, now=now)
    return award


@writing()
def amend_award(
    *, actor: User, now: datetime, award: Award, version: int, details: AwardDetails, reason: str
) -> Award:
    award = _for_change(actor, award, version)
    reason = required_text(reason, "Say why it is being amended.")
    if award.deal and award.deal.voided_at:
        raise Refusal("Its deal has been voided. Cancel this award, and record it afresh.")
    if award.tender.status == TenderStatus.CANCELLED:
        raise Refusal("Its tender was cancelled. Amend the tender's status first.")
    before, stored, was_confirmed = deal_details(award), ledger.snapshot(award), award.is_confirmed
    _fill(award, details, actor, now)
    if ledger.snapshot(award) == stored:
        raise Refusal("Nothing was changed.")
    award.amended_at = now
    settle(actor, now, award, before, reason)
    ledger.save(award, "award.amended", actor=actor, now=now, reason=reason)
    if award.is_confirmed != was_confirmed:
        _update_status(award.tender, actor, now, reason)
    return award


@writing()
def cancel_award(*, actor: User, now: datetime, award: Award, version: int, reason: str) -> Award:
    """It fell through, or was never made. Its deal is voided."""
    award = _for_change(actor, award, version)
    reason = required_text(reason, "Say why it is cancelled.")
    award.cancelled_at = now
    settle(actor, now, award, None, reason)
    ledger.save(award, "award.cancelled", actor=actor, now=now, reason=reason)
    if award.is_confirmed:
        _update_status(award.tender, actor, now, reason)
    return award


def award_details(award: Award) -> AwardDetails:
    stated = {name: getattr(award, name) for name in AwardDetails.__dataclass_fields__}
    return AwardDetails(**stated | {"source": award.source.name})


def _for_change(actor: User, award: Award, version: int) -> Award:
    require(actor, *RECORDERS)
    award = unchanged(award, version)
    if award.cancelled_at:
        raise Refusal("This award was cancelled, and cannot be changed. Record it afresh.")
    return award


def _fill(award: Award, details: AwardDetails, actor: User, now: datetime) -> None:
    details = replace(details, winner=optional_line(details.winner, "the winner", field="winner"))
    if details.winner_confirmed and not details.winner:
        raise Refusal("Name the winner who was confirmed.", field="winner")
    if details.price_confirmed and details.price is None:
        raise Refusal("Give the price that was confirmed.", field="price")
    if not details.winner and details.price is None:
        raise Refusal("Give the winner or the price. With neither, amend the tender's status.")
    # Checked now as its deal will be. The checks need a price, so they get one that is not kept.
    stated = {name: getattr(details, name) for name in AS_A_DEAL}
    trial = Details(kind=Kind.DEAL, price=Decimal(1), source=details.source, **stated)
    cleaned = clean(trial, Catalogues(), now=now)
    values = vars(details) | {name: getattr(cleaned, name) for name in AS_A_DEAL}
    values["source"] = company_named(actor=actor, now=now, name=details.source)
    for name, value in values.items():
        setattr(award, name, value)


def _update_status(tender: Tender, actor: User, now: datetime, reason: str) -> None:
    confirmed = any(each.is_confirmed for each in tender.awards.filter(cancelled_at=None))
    status = TenderStatus.AWARDED if confirmed else TenderStatus.CLOSED
    if tender.status != status:
        tender.status = status.value
        ledger.save(tender, "tender.amended", actor=actor, now=now, reason=reason)
