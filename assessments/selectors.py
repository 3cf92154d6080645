from collections.abc import Iterable
from datetime import date, datetime
from functools import cache
from zoneinfo import ZoneInfo

from assessments.day import Day
from assessments.market import Market
from assessments.models import Assessment, Screening
from assessments.windows import Windows
from catalogue.reports import Report
from catalogue.selectors import Editions, catalogue_on
from catalogue.timetable import dates_from
from market_data.models import Observation
from methodology.outcome import Screened


def date_in_progress(report: Report, now: datetime) -> date:
    """The report's first date from today on whose prices are not yet published."""
    today = now.astimezone(ZoneInfo(report.due.zone)).date()
    catalogue = catalogue_on(today)
    codes = [market.code for market in catalogue.markets_of(report)]
    published = Assessment.objects.filter(date__gte=today, series__in=codes, published=True)
    done = set(published.values_list("date", flat=True))
    return next(day for day in dates_from(catalogue, report.schedule, today) if day not in done)


def market_of(observation: Observation, now: datetime) -> Market:
    return market_at(observation.series, observation.time, observation.received, now)


def market_at(code: str, time: datetime, received: datetime, now: datetime) -> Market:
    """The assessment that takes what happened at `time`."""
    return Day(Windows(Editions()).date_of(code, time, received), now).market(code)


def dates_of(observation: Observation) -> list[date]:
    return Windows(Editions()).dates_of(observation.series, observation.time)


def open_dates_of(observation: Observation) -> list[date]:
    dates = dates_of(observation)
    published = Assessment.objects.filter(series=observation.series, date__in=dates, published=True)
    return sorted(set(dates) - set(published.values_list("date", flat=True)))


def screenings(
    observations: Iterable[Observation], now: datetime
) -> dict[int, tuple[date, Screened]]:
    """Each observation's assessment date, and how it stands or stood there."""
    windows = Windows(Editions())
    dates = {each: windows.date_of(each.series, each.time, each.received) for each in observations}
    published = {
        (each.observation_id, each.series, each.date): each
        for each in Screening.objects.filter(observation__in=dates)
    }
    day_of = cache(lambda on: Day(on, now))
    found = {}
    for observation, on in dates.items():
        if stood := published.get((observation.pk, observation.series, on)):
            status, reasons = stood.status, tuple(stood.reasons)
            screened = Screened(row=observation.pk, status=status, reasons=reasons)  # type: ignore[arg-type]
        else:
            screened = day_of(on).market(observation.series).screened(observation)
        found[observation.pk] = (on, screened)
    return found
