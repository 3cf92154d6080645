"""Reads prices of earlier dates, in a number of queries that does not grow with them."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from datetime import date
from functools import reduce
from operator import or_

from django.db.models import Max, Q

from assessments.prices.quotations import RECENT
from catalogue.definitions import Series
from common.seeking import last_dates
from market_data.models import Price
from market_data.prices import current
from methodology.formulas.history import History, Span, within
from methodology.inputs import Reading

Found = dict[str, dict[str, dict[date, Reading]]]  # by series, period and date


def read_history(spans: Collection[Span], series: Mapping[str, Series]) -> History:
    """Just the prices that the spans select, in at most three queries."""
    recent = {span: span._replace(start=span.start or span.end - RECENT) for span in spans}
    found = _fetch(recent.values(), series)
    near = _selected(spans, found)
    unmet = [s for s in spans if not (s.start or within(recent[s], near.get(s.code, {})))]
    for code, periods in _fetch(_last_days(unmet), series).items():
        for period, readings in periods.items():
            found[code][period] |= readings
    return _selected(spans, found)


def _fetch(spans: Iterable[Span], series: Mapping[str, Series]) -> Found:
    by_dates = defaultdict(list)
    for span in spans:
        by_dates[span.start, span.end].append(span)
    found: Found = defaultdict(lambda: defaultdict(dict))
    if not by_dates:
        return found
    wanted = reduce(or_, (_among(each) & Q(date__range=days) for days, each in by_dates.items()))
    stored = current().filter(wanted, value__isnull=False)
    fields = ("series", "period", "date", "value", "low", "high")
    for code, period, day, value, low, high in stored.values_list(*fields):
        found[code][period][day] = Reading(value, series[code].unit, day, low, high)
    return found


def _among(spans: Collection[Span]) -> Q:
    periods = {span.period for span in spans}
    of_series = Q(series__in={span.code for span in spans})
    return of_series if None in periods else of_series & Q(period__in=periods)


def _last_days(spans: Collection[Span]) -> set[Span]:
    """For each span, the one day that holds its latest price."""
    if not spans:
        return set()
    ends = sorted({span.end for span in spans})
    latest = {f"by_{n}": Max("date", filter=Q(date__lte=end)) for n, end in enumerate(ends)}
    stored = current().filter(_among(spans), value__isnull=False, date__lte=ends[-1])
    days: dict[tuple[str, str | None, date], date] = {}
    for code, period, *found in stored.values_list("series", "period").annotate(**latest):
        for end, day in zip(ends, found, strict=True):
            for key in ((code, period, end), (code, None, end)) if day else ():
                days[key] = max(day, days.get(key, day))
    last = ((span, days.get((span.code, span.period, span.end))) for span in spans)
    return {span._replace(start=day, end=day) for span, day in last if day}


def _selected(spans: Iterable[Span], found: Found) -> History:
    fetched = {
        code: {period: tuple(days.values()) for period, days in periods.items()}
        for code, periods in found.items()
    }
    kept: Found = defaultdict(lambda: defaultdict(dict))
    for span in spans:
        for period, reading in within(span, fetched.get(span.code, {})):
            kept[span.code][period][reading.date] = reading
    return {
        code: {
            period: tuple(days[day] for day in sorted(days))
            for period, days in sorted(periods.items())
        }
        for code, periods in sorted(kept.items())
    }


def latest_issued(series: Collection[Series], on: date) -> dict[str, dict[str, Reading]]:
    """Each series as it stood on its last date on or before `on`. What was n/a then is absent."""
    units = {each.code: each for each in series}
    if not units:
        return {}
    last = last_dates(Price.objects.filter(date__lte=on), units).items()
    found = _fetch([Span(code, None, day, day) for code, day in last], units)
    return {
        code: {period: days[max(days)] for period, days in sorted(found[code].items())}
        for code in sorted(units)
    }
