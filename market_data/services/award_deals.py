"""Keeps an award's deal in step with it."""

from dataclasses import replace
from datetime import datetime

from accounts.models import User
from market_data.details import Details, details_of
from market_data.models import Award, Kind, TenderSide
from market_data.services import observations


def deal_details(award: Award) -> Details | None:
    """The deal that it amounts to. With no price there is nothing to assess, so none."""
    if award.cancelled_at or award.price is None or not award.is_confirmed:
        return None
    parties = [award.tender.issuer, award.winner]
    buyer, seller = parties if award.tender.side == TenderSide.BUY else reversed(parties)
    return Details(
        series=award.series,
        kind=Kind.DEAL.value,
        delivery_start=award.delivery_start,
        delivery_end=award.delivery_end,
        price=award.price,
        unit=award.unit,
        basis=award.basis,
        volume=award.volume,
        volume_unit=award.volume_unit,
        port=award.port,
        buyer=buyer,
        seller=seller,
        source=award.source.current.name,
        # A confirmed winner is no reason to let a rumoured price set an assessment.
        confirmed=award.price_confirmed,
        time=award.time,
    )


def settle(actor: User, now: datetime, award: Award, before: Details | None, reason: str) -> None:
    """Records, amends or voids the deal. The caller saves the award, whose link may change."""
    after, deal = deal_details(award), award.deal
    if deal is None:
        award.deal = observations.record(actor=actor, now=now, details=after) if after else None
    elif deal.voided_at:
        return  # voided by hand, and so not to come back
    elif after is None:
        observations.void(
            actor=actor, now=now, observation=deal, version=deal.version, reason=reason
        )
        award.deal = deal if award.cancelled_at else None
    elif (amended := _with_changes(details_of(deal), before, after, now)) != details_of(deal):
        observations.amend(
            actor=actor,
            now=now,
            observation=deal,
            version=deal.version,
            details=amended,
            reason=reason,
        )


def _with_changes(deal: Details, before: Details | None, after: Details, now: datetime) -> Details:
    """Only what the award changed, so that flags or an adjustment put on the deal are kept."""
    was = before.stated() if before else {}
    changes = {name: value for name, value in after.stated().items() if value != was.get(name)}
    if changes.keys() & {"delivery_start", "delivery_end"}:
        changes["period"] = ""
    if "source" in changes:
        changes["contact"] = ""
    if after.time and deal.received and after.time > deal.received:
        changes["received"] = max(now, after.time)
    return replace(deal, **changes)
