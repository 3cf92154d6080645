"""Which quotes and deals an issue may list: only sound ones, from verified sources."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import datetime, timedelta
from itertools import pairwise

from django.db.models import Max, Q

from assessments.market import Market
from market_data.models import Clearance, Kind, Observation
from market_data.tenders import UnpricedDeal, unpriced_deals
from methodology.inputs import Row
from publishing.draft import Draft
from publishing.layout.lists.soundness import MISFITS, Deal, undoubted

PRINTED = (
    *("series", "period", "delivery_start", "delivery_end", "time"),
    *("price", "unit", "basis", "volume", "volume_unit", "port"),
)
# Earlier deals are read this many times over, to leave room for those since found doubtful.
SPARE = 10
RECENT = timedelta(days=30)


def firm_quotes(codes: Collection[str], draft: Draft) -> list[tuple[Market, Row]]:
    """By market, then period, then time."""
    quotes = [
        (market, row)
        for market, row in _counted(codes, draft)
        if row.kind in (Kind.BID, Kind.OFFER) and row.firm and _is_verified(row)
    ]
    order = list(codes)

    def place(quote: tuple[Market, Row]) -> tuple[object, ...]:
        market, row = quote
        periods = next(each.periods for each in market.outcome.rows if each.row == row.id)
        return order.index(market.code), periods, row.time, row.id

    return sorted(quotes, key=place)


def verified_deals(codes: Collection[str], draft: Draft, latest: int | None) -> list[Deal]:
    """Newest first: those that this issue counted, or the `latest` so many, counted or not."""
    found = {row.id: Deal(market.code, row) for market, row in _counted(codes, draft)}
    others = _others(codes, draft, found.values(), latest * SPARE) if latest else []
    return newest_first([*found.values(), *others], latest)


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


def _others(codes: Collection[str], draft: Draft, counted: Iterable[Deal], most: int) -> list[Deal]:
    """Earlier deals, and those of this issue that fit no assessment, as they now stand."""
    markets = {market.code: market for market in draft.markets}
    closing = defaultdict(list)
    for code in codes:
        closing[markets[code].window.closes_at if code in markets else draft.day.now].append(code)
    in_time = Q(pk__in=[])
    for close, series in closing.items():
        in_time |= Q(series__in=series, time__lte=close)
    # Two issues can share a window, and then this screening decides.
    decided = [
        each.row
        for market in markets.values()
        for each in market.outcome.rows
        if each.status == "counted" or not MISFITS.issuperset(each.reasons)
    ]
    deals = Observation.objects.filter(in_time, kind=Kind.DEAL, voided_at=None)
    latest = deals.exclude(pk__in=decided).order_by("-time", "-pk")
    # Sorting every deal ever heard is the last resort.
    found = list(latest.filter(time__gt=draft.day.now - RECENT)[:most])
    if len(found) < most:
        found = list(latest[:most])
    return undoubted(found, draft, [each for each in counted if each.row.kind == Kind.DEAL])


def _last_change(versions: list[Observation]) -> datetime | None:
    changes = (
        after.amended_at
        for before, after in pairwise(versions)
        if any(getattr(before, name) != getattr(after, name) for name in PRINTED)
    )
    return max(filter(None, changes), default=None)
