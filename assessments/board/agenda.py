"""Where each report stands. It works out no market, so that every board can show it."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from assessments.memory import Memory
from assessments.selectors import first_worked_on, published_dates
from catalogue.book import Catalogue
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from catalogue.timetable import DAY, due_at, editions_from

LOOK_BACK = timedelta(days=35)  # enough to catch a monthly issue that was missed


@dataclass(frozen=True)
class Turn:
    report: Report
    date: date  # the next to be published
    is_late: bool
    is_today: bool


def in_turn(catalogue: Catalogue) -> list[Report]:
    """The most frequent first."""
    order = ("working-day", "week", "month")
    return sorted(
        catalogue.enabled_reports, key=lambda each: (order.index(each.schedule.every), each.code)
    )


def agenda(now: datetime) -> list[Turn]:
    memory = Memory()  # before anything is read
    catalogue = catalogue_on(now.date())
    return [_turn(catalogue, report, now, memory) for report in in_turn(catalogue)]


def _turn(catalogue: Catalogue, report: Report, now: datetime, memory: Memory) -> Turn:
    today = now.astimezone(ZoneInfo(report.due.zone)).date()
    began = first_worked_on(catalogue, report) or today
    start = min(today, max(began, today - LOOK_BACK))
    done = memory.of(
        ("published", report.code, start), lambda: published_dates(catalogue, report, start)
    )
    # A date that was passed over for a later one is no longer the desk's next job.
    on = next(editions_from(catalogue, report, max(done) + DAY if done else start))
    return Turn(report, on, is_late=due_at(catalogue, report, on) < now, is_today=on == today)
