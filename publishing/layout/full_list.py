"""Every verified deal, until some months after its delivery, once an editor has seen its day."""

from collections.abc import Collection
from datetime import date, datetime, timedelta
from fnmatch import fnmatchcase

from django.db.models import Max, Q

from assessments.models import Assessment, Ruling, Screening
from catalogue.layouts import TradeList
from market_data.models import Kind, Observation
from market_data.tenders import UnpricedDeal, unpriced_deals
from methodology.inputs import Row
from methodology.periods import parse_period, periods_on
from methodology.rules import PeriodRule
from publishing.draft import Draft
from publishing.layout.trade import Deal, newest_first, still_sound

# These keep a deal out of an assessment, and cast no doubt on it.
MISFITS = {"outside-period", "late", "volume", "port", "off-spec"}


def listed_trades(layout: TradeList, draft: Draft) -> tuple[list[Deal], list[UnpricedDeal]]:
    codes = [
        code
        for code in draft.catalogue.assessed
        if any(fnmatchcase(code, pattern) for pattern in layout.markets)
    ]
    closes = _published_closes(codes, draft)
    months = layout.months_after_delivery

    def is_listed(code: str, time: datetime, delivered: date) -> bool:
        return code in closes and time <= closes[code] and draft.date <= _after(delivered, months)

    deals = Observation.objects.filter(series__in=codes, kind=Kind.DEAL, voided_at=None)
    long_past = Q(delivery_end__lt=draft.date - timedelta(31 * months))
    found = [
        deal
        for deal in deals.exclude(long_past)
        if is_listed(deal.series, deal.time, delivery_of(deal)[1])
    ]
    awards = unpriced_deals(draft.date)
    listed = [each for each in awards if is_listed(each.series, each.time, each.delivery_end)]
    return newest_first(_undoubted(found, draft)), listed


def delivery_of(deal: Observation | Row) -> tuple[date, date]:
    if deal.delivery_start and deal.delivery_end:
        return deal.delivery_start, deal.delivery_end
    if not deal.period:
        return deal.time.date(), deal.time.date()
    period = parse_period(deal.period)
    return period.start, period.end


def _after(day: date, months: int) -> date:
    """A month's last day is followed by a later month's last."""
    [month] = periods_on(PeriodRule("months", months, months), day)
    is_last = (day + timedelta(1)).day == 1
    return month.end if is_last else month.end.replace(day=min(day.day, month.end.day))


def _published_closes(codes: Collection[str], draft: Draft) -> dict[str, datetime]:
    published = Assessment.objects.filter(series__in=codes, date__lte=draft.date, published=True)
    return {
        code: draft.day.windows.of(draft.catalogue.assessed[code], day).closes_at
        for code, day in published.values_list("series").annotate(Max("date"))
    }


def _undoubted(found: list[Observation], draft: Draft) -> list[Deal]:
    screenings = Screening.objects.filter(observation__in=found, date__lte=draft.date)
    reasons = screenings.order_by("date").values_list("observation", "status", "reasons")
    counted = {pk for pk, status, _ in reasons if status == "counted"}
    doubted = {pk for pk, _, why in reasons if pk not in counted and not MISFITS.issuperset(why)}
    rulings = Ruling.objects.filter(observation__in=found).order_by("pk")
    last_rulings = dict(rulings.values_list("observation", "admitted"))
    found = [each for each in found if each.pk not in doubted and last_rulings.get(each.pk, True)]
    sound = still_sound(found, screenings.filter(status="counted"), draft)
    # Screening finds duplicates only among the deals that fit an assessment.
    seen = {_terms(deal) for deal in sound if deal.row.id in counted}
    kept = []
    for deal in sorted(sound, key=lambda deal: deal.row.id):
        if deal.row.id in counted or _terms(deal) not in seen:
            kept.append(deal)
            seen.add(_terms(deal))
    return kept


def _terms(deal: Deal) -> object:
    row = deal.row
    if not (row.buyer and row.seller):
        return row.id
    return row.buyer, row.seller, row.price, row.basis, delivery_of(row)
