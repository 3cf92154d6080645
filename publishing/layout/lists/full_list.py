"""Every verified deal, until some months after its delivery, once an editor has seen its day."""

from collections.abc import Collection
from datetime import date, datetime, timedelta
from fnmatch import fnmatchcase

from django.db.models import Q

from assessments.models import Assessment
from catalogue.layouts import TradeList
from common.seeking import last_dates
from market_data.models import Kind, Observation
from market_data.tenders import UnpricedDeal, unpriced_deals
from methodology.periods import periods_on
from methodology.rules import PeriodRule
from publishing.draft import Draft
from publishing.layout.lists.choosing import newest_first
from publishing.layout.lists.soundness import Deal, delivery_of, undoubted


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
        if is_listed(deal.series, deal.time, delivery_of(deal, deal.series, draft)[1])
    ]
    awards = unpriced_deals(draft.date)
    listed = [each for each in awards if is_listed(each.series, each.time, each.delivery_end)]
    return newest_first(undoubted(found, draft)), listed


def _after(day: date, months: int) -> date:
    """A month's last day is followed by a later month's last."""
    [month] = periods_on(PeriodRule("months", months, months), day)
    is_last = (day + timedelta(1)).day == 1
    return month.end if is_last else month.end.replace(day=min(day.day, month.end.day))


def _published_closes(codes: Collection[str], draft: Draft) -> dict[str, datetime]:
    published = Assessment.objects.filter(date__lte=draft.date, published=True)
    return {
        code: draft.day.windows.of(draft.catalogue.assessed[code], day).closes_at
        for code, day in last_dates(published, codes).items()
    }
