"""What may be printed of tenders. Nothing here names a winner or a source."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from itertools import pairwise
from typing import Any

from catalogue.definitions import Assessed
from market_data.models import Award, Tender, TenderStatus, Terms
from sources.names import fold
from sources.standing import Standings

PUBLIC = (
    "issuer",
    "side",
    "terms",
    "cargoes",
    "port",
    "delivery_start",
    "delivery_end",
    "closing_date",
    "status",
    "note",
)
# A corrected name or note may have been one that should never have been printed.
NEVER_REPEATED = ("issuer", "note")


@dataclass(frozen=True)
class Amendment:
    at: datetime
    text: str


@dataclass(frozen=True)
class ListedTender:
    id: int
    issuer: str
    side: str
    terms: str
    cargoes: int | None
    port: str
    delivery_start: date
    delivery_end: date
    closing_date: date | None
    status: str
    note: str
    recorded_at: datetime
    changed_at: datetime
    history: tuple[Amendment, ...]  # oldest first


@dataclass(frozen=True)
class UnpricedDeal:
    award_id: int
    tender_id: int
    deal_id: int | None  # the unconfirmed deal that holds its rumoured price
    series: str
    port: str
    delivery_start: date
    delivery_end: date
    time: datetime
    changed_at: datetime


def listed_tenders(on: date, *, days: int | None = None) -> list[ListedTender]:
    """As they stood at the end of `on`: all, or those open or with news in the last `days`."""
    versions = Tender.history.filter(
        history_date__lte=end_of(on), id__in=Tender.objects.filter(voided_at=None)
    )
    by_tender = defaultdict(list)
    for version in versions.order_by("version").values("id", "history_date", *PUBLIC):
        by_tender[version["id"]].append(version)
    tenders = [_listed(versions, on) for versions in by_tender.values()]
    if days is not None:
        tenders = [each for each in tenders if _is_news(each, on - timedelta(days=days))]
    return sorted(tenders, key=_order)


def tenders_for(series: Assessed, on: date) -> list[ListedTender]:
    """FOB tenders at a market's ports whose loading still lies ahead."""
    ports = {fold(port) for port in (series.rules.basis_port, *series.rules.ports) if port}
    return [
        tender
        for tender in listed_tenders(on)
        if tender.terms == Terms.FOB and fold(tender.port) in ports
        if tender.delivery_end >= on and tender.status != TenderStatus.CANCELLED
    ]


def unpriced_deals(on: date) -> list[UnpricedDeal]:
    """Awards whose winner a verified source has confirmed, but not yet their price."""
    standing = Award.objects.filter(cancelled_at=None, recorded_at__lte=end_of(on))
    unpriced = standing.filter(winner_confirmed=True, price_confirmed=False, deal__voided_at=None)
    awards = list(unpriced.exclude(deal__confirmed=True).order_by("-time"))
    standings = Standings(award.source_id for award in awards)
    return [
        UnpricedDeal(
            award_id=award.pk,
            tender_id=award.tender_id,
            deal_id=award.deal_id,
            series=award.series,
            port=award.port,
            delivery_start=award.delivery_start,
            delivery_end=award.delivery_end,
            time=award.time,
            changed_at=award.amended_at or award.recorded_at,
        )
        for award in awards
        if standings.at(award.source_id, award.time).verified
    ]


def end_of(day: date) -> datetime:
    return datetime.combine(day, time.max, UTC)


def status_on(tender: Mapping[str, Any], on: date) -> str:
    """An open tender closes by itself once its closing date has passed."""
    has_closed = (tender["closing_date"] or tender["delivery_end"]) < on
    if tender["status"] == TenderStatus.OPEN and has_closed:
        return TenderStatus.CLOSED.value
    return tender["status"]


def amendments(versions: list[dict[str, Any]]) -> tuple[Amendment, ...]:
    return tuple(
        Amendment(after["history_date"], text)
        for before, after in pairwise(versions)
        if (text := _changes(before, after))
    )


def _listed(versions: list[dict[str, Any]], on: date) -> ListedTender:
    first, last = versions[0], versions[-1]
    stated = {name: last[name] for name in PUBLIC} | {"status": status_on(last, on)}
    history = amendments(versions)
    return ListedTender(
        id=last["id"],
        recorded_at=first["history_date"],
        changed_at=history[-1].at if history else first["history_date"],
        history=history,
        **stated,
    )


def _changes(before: dict[str, Any], after: dict[str, Any]) -> str:
    changes = (
        f"{name} amended"
        if name in NEVER_REPEATED
        else f"{name.replace('_', ' ')} from {before[name] or 'n/a'} to {after[name] or 'n/a'}"
        for name in PUBLIC
        if before[name] != after[name]
    )
    return "; ".join(changes)


def _is_news(tender: ListedTender, since: date) -> bool:
    if tender.status == TenderStatus.OPEN or tender.changed_at.date() >= since:
        return True
    return tender.status == TenderStatus.CLOSED and (tender.closing_date or date.min) >= since


def _order(tender: ListedTender) -> tuple[int, int, int]:
    """Those that close soonest, then the rest with the latest news first."""
    if tender.status == TenderStatus.OPEN:
        return 0, (tender.closing_date or date.max).toordinal(), tender.id
    return 1, -tender.changed_at.toordinal(), -tender.id
