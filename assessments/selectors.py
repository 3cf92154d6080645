from collections.abc import Iterable
from datetime import date, datetime
from functools import cache
from zoneinfo import ZoneInfo

from assessments.day import Day
from assessments.market import Market
from assessments.memory import Memory
from assessments.models import Assessment, Screening
from assessments.windows import Windows
from catalogue.book import Catalogue
from catalogue.reports import Report
from catalogue.selectors import Catalogues, catalogue_on
from catalogue.timetable import DAY, editions_from
from common.seeking import first_dates
from market_data.models import Observation, Origin, Price
from methodology.outcome import Screened
from sources.models import Communication

WITNESSES = 10


def date_in_progress(report: Report, now: datetime) -> date:
    """The report's first date, from today on, that comes after all that it has published."""
    today = now.astimezone(ZoneInfo(report.due.zone)).date()
    catalogue = catalogue_on(today)
    done = published_dates(catalogue, report, today)
    return next(editions_from(catalogue, report, max(done) + DAY if done else today))


def published_dates(catalogue: Catalogue, report: Report, since: date) -> set[date]:
    prices = Price.objects.filter(series__in=_witnesses(catalogue, report), date__gte=since)
    return set(prices.filter(origin=Origin.PUBLISHED).values_list("date", flat=True).distinct())


def _witnesses(catalogue: Catalogue, report: Report) -> list[str]:
    """A few series stand for the rest, as an edition goes out whole."""
    markets = [each[0].code for each in catalogue.regions_of(report).values()]
    calculated = [code for code in report.series if code not in catalogue.assessed]
    return markets + calculated[:WITNESSES]


def first_worked_on(catalogue: Catalogue, report: Report) -> date | None:
    """Nothing is owed from before the desk began work on a report."""
    if codes := [market.code for market in catalogue.markets_of(report)]:
        found = first_dates(Assessment.objects.all(), codes)
    else:
        published = Price.objects.filter(origin=Origin.PUBLISHED)
        found = first_dates(published, _witnesses(catalogue, report))
    return min(found.values(), default=None)


def market_of(observation: Observation, now: datetime) -> Market:
    return market_at(observation.series, observation.time, observation.received, now)


def market_at(code: str, time: datetime, received: datetime, now: datetime) -> Market:
    """The assessment that takes what happened at `time`."""
    memory, windows = Memory(), Windows(Catalogues())
    return Day(windows.date_of(code, time, received), now, memory, windows).market(code)


def dates_of(observation: Observation) -> list[date]:
    return Windows(Catalogues()).dates_of(observation.series, observation.time)


def open_dates_of(observation: Observation) -> list[date]:
    dates = dates_of(observation)
    published = Assessment.objects.filter(series=observation.series, date__in=dates, published=True)
    return sorted(set(dates) - set(published.values_list("date", flat=True)))


def screenings(
    observations: Iterable[Observation], now: datetime
) -> dict[int, tuple[date, Screened]]:
    """Each observation's assessment date, and how it stands or stood there."""
    memory, windows = Memory(), Windows(Catalogues())
    dates = {each: windows.date_of(each.series, each.time, each.received) for each in observations}
    published = {
        (each.observation_id, each.series, each.date): each
        for each in Screening.objects.filter(observation__in=dates)
    }
    day_of = cache(lambda on: Day(on, now, memory, windows))
    found = {}
    for observation, on in dates.items():
        if stood := published.get((observation.pk, observation.series, on)):
            status, reasons = stood.status, tuple(stood.reasons)
            screened = Screened(row=observation.pk, status=status, reasons=reasons)  # type: ignore[arg-type]
        else:
            screened = day_of(on).market(observation.series).screened(observation)
        found[observation.pk] = (on, screened)
    return found


def origin_of(observation: Observation) -> Communication | None:
    last = observation.origins.select_related("communication").order_by("pk").last()
    return last.communication if last else None
