"""Every held row, on every date that is still to be published."""

from dataclasses import dataclass
from datetime import date, datetime

from django.db.models import Q

from assessments.day import Day
from assessments.market import Market, State
from assessments.models import Assessment
from assessments.windows import Windows
from catalogue.selectors import Catalogues
from common.seeking import last_dates
from market_data.models import Observation
from methodology.outcome import Screened


@dataclass(frozen=True)
class Held:
    market: Market
    observation: Observation
    screened: Screened


def flag_queue(now: datetime) -> list[Held]:
    """The soonest close first, so that what is overdue leads."""
    queue = []
    for on, codes in _open_markets().items():
        day = Day(on, now)
        counting = {each for code in codes for each in day.catalogue.counted_in(code)}
        live = counting & day.series.keys() & day.catalogue.live_markets.keys()
        for market in map(day.market, sorted(live)):
            if market.state != State.PUBLISHED:
                queue += [Held(market, market.observations[s.row], s) for s in market.held]
    return sorted(queue, key=_urgency)


def _urgency(held: Held) -> tuple[datetime, date, int]:
    return held.market.window.closes_at, held.market.date, held.observation.pk


def _open_markets() -> dict[date, set[str]]:
    """Those that were submitted, and those with evidence since their last published date."""
    catalogues = Catalogues()
    windows, assessed = Windows(catalogues), catalogues.on(date.max).assessed
    found: dict[date, set[str]] = {}
    for on, code in Assessment.objects.filter(published=False).values_list("date", "series"):
        found.setdefault(on, set()).add(code)
    latest = last_dates(Assessment.objects.filter(published=True), assessed)
    recent = Q(series__in=assessed.keys() - latest.keys())
    for code, on in latest.items():
        # From the start of that window, which the next issue may share.
        recent |= Q(series=code, time__gt=windows.of(assessed[code], on).opens_after)
    reached: dict[str, datetime] = {}
    rows = Observation.objects.filter(recent, voided_at=None).order_by("time")
    for code, time in rows.values_list("series", "time"):
        if code in reached and time <= reached[code]:
            continue
        dates = windows.dates_of(code, time)
        reached[code] = min((windows.close(assessed[code], on) for on in dates), default=time)
        for on in dates:
            if on > latest.get(code, date.min):
                found.setdefault(on, set()).add(code)
    return found
