"""Which quotes and deals an issue may list: only those that counted, from verified sources."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import datetime
from itertools import pairwise
from typing import NamedTuple

import msgspec
from django.db.models import Max, QuerySet

from assessments.confirmations import attachment_of, flags_on, load_additions, weigh
from assessments.market import Market
from assessments.models import Assessment, Screening
from assessments.rows import row_of, standings_for
from market_data.models import Clearance, Kind, Observation
from market_data.tenders import UnpricedDeal, unpriced_deals
from methodology.inputs import Inputs, Row
from publishing.draft import Draft

PRINTED = (
    *("series", "period", "delivery_start", "delivery_end", "time"),
    *("price", "unit", "basis", "volume", "volume_unit", "port"),
)
# Earlier deals are read this many times over, to leave room for those since found doubtful.
SPARE = 10


class Deal(NamedTuple):
    series: str
    row: Row
    updated_at: datetime | None = None  # when a printed detail last changed


def firm_quotes(codes: Collection[str], draft: Draft) -> list[tuple[Market, Row]]:
    quotes = [
        (market, row)
        for market, row in _counted(codes, draft)
        if row.kind in (Kind.BID, Kind.OFFER) and row.firm and _is_verified(row)
    ]
    return sorted(quotes, key=lambda quote: (quote[1].time, quote[1].id))


def verified_deals(codes: Collection[str], draft: Draft, latest: int | None) -> list[Deal]:
    """Newest first: those of this issue, or the `latest` so many of this and earlier ones."""
    found = {row.id: Deal(market.code, row) for market, row in _counted(codes, draft)}
    earlier = _earlier(codes, draft, latest * SPARE) if latest else {}
    return newest_first((earlier | found).values(), latest)


def newest_first(found: Iterable[Deal], most: int | None = None) -> list[Deal]:
    """The confirmed and verified deals among these, each with its last change."""
    deals = [
        deal
        for deal in found
        if deal.row.kind == Kind.DEAL and deal.row.confirmed and _is_verified(deal.row)
    ]
    deals = sorted(deals, key=lambda deal: (deal.row.time, deal.row.id), reverse=True)[:most]
    versions = defaultdict(list)
    history = Observation.history.filter(id__in=[deal.row.id for deal in deals])
    for version in history.order_by("version"):
        versions[version.id].append(version)
    return [deal._replace(updated_at=_last_change(versions[deal.row.id])) for deal in deals]


def awards(codes: Collection[str], draft: Draft, *, earlier: bool) -> list[UnpricedDeal]:
    """Tender awards that are deals with no price yet, and do not belong to a later issue."""
    windows = {market.code: market.window for market in draft.markets if market.code in codes}
    return [
        award
        for award in unpriced_deals(draft.date)
        if (window := windows.get(award.series)) and award.time <= window.closes_at
        if earlier or award.time > window.opens_after
    ]


def named_at(ids: Collection[int]) -> dict[int, datetime]:
    """When a name was last cleared on each."""
    standing = Clearance.objects.filter(observation__in=ids, taken_back_at=None)
    return dict(standing.values_list("observation").annotate(Max("cleared_at")))


def _counted(codes: Collection[str], draft: Draft) -> Iterator[tuple[Market, Row]]:
    for market in draft.markets:
        if market.code in codes:
            yield from ((market, row) for row in market.inputs.rows if row.id in market.counted)


def _is_verified(row: Row) -> bool:
    """An editor may let a rumour count. That does not verify it."""
    return row.verified and not row.affiliated and "rumour" not in row.flags


def _earlier(codes: Collection[str], draft: Draft, most: int) -> dict[int, Deal]:
    """Those that counted in an earlier issue, with their details as they now stand."""
    counted = Screening.objects.filter(series__in=codes, date__lt=draft.date, status="counted")
    deals = Observation.objects.filter(
        pk__in=counted.values("observation"), series__in=codes, kind=Kind.DEAL, voided_at=None
    )
    # Two issues can share a window, and then this screening decides.
    screened_today = [pk for market in draft.markets for pk in market.observations]
    closes = {market.code: market.window.closes_at for market in draft.markets}
    deals = deals.exclude(pk__in=screened_today)
    found = still_sound(list(deals.order_by("-time", "-pk")[:most]), counted, draft)
    return {
        deal.row.id: deal
        for deal in found
        if deal.row.time <= closes.get(deal.series, draft.day.now)
    }


def still_sound(found: list[Observation], counted: QuerySet[Screening], draft: Draft) -> list[Deal]:
    """Those that are in no doubt, beyond any with which they were counted."""
    load_additions(found)
    standing, now = standings_for(found).at, draft.day.now
    signed, sound = _as_signed(counted.filter(observation__in=found)), []
    for each in found:
        row = row_of(each, standing, (), weigh(each, standing, now), flags_on(each))
        # A doubt raised since it was signed is one that nobody has ruled on.
        known = _doubts(signed[each.pk]) if each.pk in signed else set()
        if not (_doubts(row) - known or attachment_of(each)):
            sound.append(Deal(each.series, row))
    return sound


def _doubts(row: Row) -> set[str]:
    return {*row.flags, *["mismatch"] * row.mismatch}


def _as_signed(screenings: QuerySet[Screening]) -> dict[int, Row]:
    days = set(screenings.values_list("series", "date"))
    near = Assessment.objects.filter(
        series__in={code for code, _ in days}, date__in={day for _, day in days}
    )
    ids = [pk for pk, *day in near.values_list("pk", "series", "date") if tuple(day) in days]
    frozen = Assessment.objects.filter(pk__in=ids).order_by("date")
    wanted = set(screenings.values_list("observation", flat=True))
    return {
        row.id: row
        for inputs in frozen.values_list("signature__inputs", flat=True)
        for row in msgspec.json.decode(inputs, type=Inputs).rows
        if row.id in wanted
    }


def _last_change(versions: list[Observation]) -> datetime | None:
    changes = (
        after.amended_at
        for before, after in pairwise(versions)
        if any(getattr(before, name) != getattr(after, name) for name in PRINTED)
    )
    return max(filter(None, changes), default=None)
