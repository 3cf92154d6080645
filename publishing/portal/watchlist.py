"""The prices that someone follows."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime
from functools import reduce
from operator import or_

from django.db.models import Case, OuterRef, Q, QuerySet, Subquery, When

from accounts.access import require
from accounts.models import User
from audit import ledger
from catalogue.definitions import Series
from common.refusals import Refusal
from common.transactions import writing
from common.wording import Change
from market_data.front import front
from market_data.models import Price
from publishing.entitlements import NOTHING, READERS, Reader
from publishing.models import Watch
from publishing.portal.changes import Changes
from publishing.portal.lines import readable

MOST = 100


@writing()
def watch(*, actor: User, now: datetime, series: str, period: str = "") -> Watch:
    require(actor, *READERS)
    reader = Reader(actor, now.date())
    code = reader.find_series(series).code
    if period and not readable(reader, code).filter(period=period).exists():
        raise Refusal(f"{code} has no prices for “{period}”. Choose a period from its page.")
    own = {"user": actor, "series": code, "period": period}
    line = Watch.objects.filter(**own).first() or Watch(**own, active=False)
    if line.active:
        return line
    if actor.watches.filter(active=True).count() >= MOST:
        raise Refusal(f"A watchlist holds {MOST} prices. Remove one first.")
    line.active = True
    return ledger.save(line, "watch.added", actor=actor, now=now)


@writing()
def unwatch(*, actor: User, now: datetime, series: str, period: str = "") -> None:
    require(actor, *READERS)
    for line in Watch.objects.filter(user=actor, series=series, period=period, active=True):
        line.active = False
        ledger.save(line, "watch.removed", actor=actor, now=now)


@dataclass(frozen=True)
class Watched:
    watch: Watch
    series: Series | None = None  # None once it is no longer theirs to read
    price: Price | None = None
    unit: str = ""
    change: Change | None = None


def watched(user: User, reader: Reader) -> list[Watched]:
    lines = list(user.watches.filter(active=True).order_by("pk"))
    codes = reader.series() & {line.series for line in lines}
    stored = Price.objects.filter(reader.prices(codes))
    dates = _latest_dates(user, stored) if codes else {}
    wanted = (Q(series=line.series, date__in=dates[line.pk]) for line in lines if line.pk in dates)
    days: dict[tuple[str, date], dict[str, Price]] = defaultdict(dict)
    for each in stored.filter(reduce(or_, wanted, NOTHING)).order_by("sequence"):
        days[each.series, each.date][each.period] = each
    changes = Changes(reader, {day for _, day in days})

    def row(line: Watch) -> Watched:
        if line.series not in codes:
            return Watched(line)
        series = reader.definition(line.series)
        latest, earlier = (days[line.series, day] for day in dates.get(line.pk, (date.min,) * 2))
        price = latest.get(line.period) if line.period else front(latest.values())
        if price is None:
            return Watched(line, series, unit=series.unit)
        unit = reader.timeline.unit_on(series.code, price.date)
        return Watched(line, series, price, unit, changes.of(series, price, latest, earlier))

    return [row(line) for line in lines]


def _latest_dates(user: User, stored: QuerySet[Price]) -> dict[int, tuple[date, date]]:
    """For each line with a price, its last date and the series' date before that."""
    dates = stored.filter(series=OuterRef("series")).order_by("-date").values("date")
    lines = user.watches.filter(active=True).annotate(
        latest=Case(
            When(period="", then=Subquery(dates[:1])),
            default=Subquery(dates.filter(period=OuterRef("period"))[:1]),
        ),
        earlier=Subquery(dates.filter(date__lt=OuterRef("latest"))[:1]),
    )
    found = lines.values_list("pk", "latest", "earlier")
    return {pk: (latest, earlier or date.min) for pk, latest, earlier in found if latest}
