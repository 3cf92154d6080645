from datetime import date, datetime, timedelta
from itertools import islice, takewhile

from audit.signing import set_up_key
from catalogue.book import Catalogue
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from catalogue.services import set_up_desk
from catalogue.timetable import close_of, dates_before, dates_from
from closemark.demo.cast import Cast, assemble, qualify
from closemark.demo.extras import add_at_end
from closemark.demo.workday import Workday
from common.commands import progress

NAME = "Invented Price Desk"
REPORT = "lng-daily"
# The time given to each issue that has to be finished ahead of its close.
SLOT = timedelta(minutes=30)
RENEWAL = timedelta(days=330)


def build_demo(*, now: datetime, days: int) -> Cast:
    """Publishes `days` issues, and leaves in progress the next whose closes are all ahead.

    The issues just before that one have not all closed, so they are closed early. That opens its
    windows, and whatever a visitor records now counts in it.
    """
    founded_at = now - timedelta(days=2 * days + 30)
    set_up_desk(now=founded_at, name=NAME, is_demo=True)
    set_up_key(now=founded_at)
    catalogue = catalogue_on(now.date())
    report = catalogue.reports[REPORT]
    in_progress = next(
        on
        for on in dates_from(catalogue, report.schedule, now.date())
        if min(_closes(catalogue, report, on)) > now
    )
    published = list(islice(dates_before(catalogue, report.schedule, in_progress), days))
    unclosed = takewhile(
        lambda on: max(_closes(catalogue, report, on)) > now - 8 * SLOT,
        dates_before(catalogue, report.schedule, in_progress),
    )
    past = sorted({*published, *unclosed})
    qualified_at = min([now, *_closes(catalogue, report, min([in_progress, *past]))]) - timedelta(
        days=1
    )
    cast = assemble(qualified_at)
    for index, on in enumerate(progress(past, "Inventing issues")):
        workday = Workday(cast, report, on, limit=now - (len(past) - index) * SLOT)
        if workday.now - qualified_at > RENEWAL:
            qualified_at = workday.now
            qualify(cast, qualified_at)
        if on in published:
            workday.publish(first_day=on == published[-1])
        else:
            workday.close_early()
    Workday(cast, report, in_progress, limit=now).open()
    add_at_end(cast, in_progress, now)
    return cast


def _closes(catalogue: Catalogue, report: Report, on: date) -> list[datetime]:
    regions = (catalogue.regions[code] for code in catalogue.regions_of(report))
    return [close_of(catalogue, region, on) for region in regions]
