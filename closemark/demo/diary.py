"""Which editions the demo publishes, and when."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from itertools import islice, takewhile

from catalogue.book import Catalogue
from catalogue.reports import Report
from catalogue.timetable import (
    DAY,
    close_of,
    dates_before,
    dates_from,
    due_at,
    editions_from,
    is_scheduled,
    issue_before,
)

DAILY, WEEKLY, CONTRACTS = "lng-daily", "lng-weekly", "gas-contracts"
SURVEY, JET = "lng-survey", "jet-weekly"
# The time given to each issue that has to be finished ahead of its close.
SLOT = timedelta(minutes=30)


@dataclass(frozen=True)
class Entry:
    report: Report
    on: date
    at: datetime  # when work on it starts. A market that is still open then is closed early
    published: bool = True  # otherwise it is only closed, which opens the next date's windows
    is_first: bool = False  # of its report to be published


class Diary:
    """In progress is the next daily issue whose closes are all ahead.

    The issues just before that one have not all closed, so they are closed early. That opens its
    windows, and whatever a visitor records now counts in it.
    """

    def __init__(self, catalogue: Catalogue, now: datetime, days: int) -> None:
        self.catalogue = catalogue
        self.now = now
        report = catalogue.reports[DAILY]
        ahead = dates_from(catalogue, report.schedule, now.date())
        on = next(on for on in ahead if min(self._closes(report, on)) > now)
        self.in_progress = Entry(report, on, now, published=False)
        daily = list(self._daily(days))
        weekly = list(self._weekly(next(each.on for each in daily if each.published)))
        entries = [*daily, *weekly, *self._up_to_date(CONTRACTS, weekly[-1].on)]
        for code in (SURVEY, JET):
            entries += self._up_to_date(code, now.date())
        self.entries = sorted(entries, key=lambda each: each.at)

    @property
    def start(self) -> date:
        """The earliest date for which a contract formula is needed."""
        monthly = next(each for each in self.entries if each.report.code == CONTRACTS)
        before = issue_before(self.catalogue, monthly.report, monthly.on)
        return min(before, *(each.on for each in self.entries))

    def _daily(self, days: int) -> Iterator[Entry]:
        report, end = self.in_progress.report, self.in_progress.on
        published = list(islice(dates_before(self.catalogue, report.schedule, end), days))
        unclosed = takewhile(
            lambda on: max(self._closes(report, on)) > self.now - 8 * SLOT,
            dates_before(self.catalogue, report.schedule, end),
        )
        past = sorted({*published, *unclosed})
        for index, on in enumerate(past):
            at = min(self.now - (len(past) - index) * SLOT, max(self._closes(report, on)))
            yield Entry(report, on, at, on in published, is_first=on == published[-1])

    def _weekly(self, first_daily: date) -> Iterator[Entry]:
        """It shows the daily report's prices. With none old enough, it too is closed early."""
        report = self.catalogue.reports[WEEKLY]
        last = self._last_issue(report, self.now.date())
        issue = max(last, next(dates_from(self.catalogue, report.schedule, first_daily)))
        since = dates_from(self.catalogue, report.schedule, min(issue, last + DAY))
        for on in takewhile(lambda on: on <= issue, since):
            limit = self.now - SLOT / 2 - (issue - on).days * timedelta(minutes=1)
            at = min(limit, max(self._closes(report, on)) + SLOT / 3)
            yield Entry(report, on, at, on == issue, is_first=on == issue)

    def _up_to_date(self, code: str, by: date) -> Iterator[Entry]:
        """From its last issue on or before `by`, each edition that has closed: none is late."""
        report = self.catalogue.reports[code]
        first = self._last_issue(report, by)
        onwards = editions_from(self.catalogue, report, first)
        for on in takewhile(lambda on: self._has_closed(report, on), onwards):
            yield Entry(report, on, max(self._closes(report, on)), is_first=on == first)

    def _last_issue(self, report: Report, by: date) -> date:
        issues = dates_before(self.catalogue, report.schedule, by + DAY)
        return next(on for on in issues if self._has_closed(report, on))

    def _has_closed(self, report: Report, on: date) -> bool:
        return max(self._closes(report, on)) + SLOT < self.now

    def _closes(self, report: Report, on: date) -> list[datetime]:
        catalogue = self.catalogue
        regions = (catalogue.regions[code] for code in catalogue.regions_of(report))
        open_ = (each for each in regions if is_scheduled(catalogue, each.schedule, on))
        closes = [close_of(catalogue, region, on) for region in open_]
        return closes or [due_at(catalogue, report, on) - 2 * SLOT]
