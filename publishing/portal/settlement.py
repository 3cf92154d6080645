"""The mean of a series over a pricing window, with an account of every day in it."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from enum import StrEnum

from catalogue.book import Catalogue
from catalogue.definitions import Reference, Series
from catalogue.timetable import has_edition, is_scheduled, schedule_of
from common.refusals import Refusal
from market_data.averages import average_of
from market_data.models import Price
from publishing.entitlements import Reader
from publishing.portal.lines import line_of, revisions_of


class Status(StrEnum):
    USED = "used"
    NOT_ASSESSED = "n/a"
    MISSING = "no price"
    NO_PERIOD = "period not quoted"
    NOT_ENTITLED = "outside your subscription"
    TO_COME = "still to come"
    HOLIDAY = "holiday"


LEFT_OUT = (Status.NOT_ENTITLED, Status.MISSING, Status.NOT_ASSESSED, Status.NO_PERIOD)


@dataclass(frozen=True)
class Day:
    date: date
    status: Status
    price: Price | None = None
    note: str = ""


@dataclass(frozen=True)
class Revision:
    """Both averages are over the days listed, so that they differ by this revision alone."""

    old: Price
    new: Price
    before: Decimal | None
    after: Decimal | None
    counted: bool  # False if it came after the time asked about


class Settlement:
    def __init__(
        self,
        reader: Reader,
        series: Series,
        *,
        period: str,
        start: date,
        end: date,
        now: datetime,
        as_of: datetime | None = None,
    ) -> None:
        self._reader, self.series = reader, series
        self.period, self.start, self.end, self.as_of = period, start, end, as_of
        self._today = min(as_of or now, now).astimezone(UTC).date()
        self._line = line_of(reader, series.code, period, start, end, as_of)
        self.unit, self.periods = self._one_unit(), self._line.periods
        dates = (start + timedelta(offset) for offset in range((end - start).days + 1))
        self.days = [day for each in dates if (day := self._day(each))]
        self.value = average_of(price.value for price in self._line.prices.values())
        self.used = sum(day.status == Status.USED for day in self.days)
        self.is_open = any(
            day.date >= self._today and day.status in (Status.TO_COME, Status.NOT_ENTITLED)
            for day in self.days
        )
        self.revisions = list(self._revisions())

    def warnings(self) -> list[str]:
        found = ["The window is still open, so this average may change."] if self.is_open else []
        for status in LEFT_OUT:
            if count := sum(day.status == status for day in self.days):
                days = "1 day is" if count == 1 else f"{count} days are"
                found.append(f"{days} left out of this average: {status}.")
        if any(not each.counted for each in self.revisions):
            after = self.revisions[-1].after
            found.append(f"Corrections since then make it {'n/a' if after is None else after}.")
        return found

    def _one_unit(self) -> str:
        unit_on = self._reader.timeline.unit_on
        units = {unit_on(self.series.code, day) for day in self._line.prices or [self.start]}
        if len(units) > 1:
            named = " and ".join(sorted(units))
            raise Refusal(f"This window has prices in {named}. Average each part on its own.")
        return units.pop()

    def _day(self, day: date) -> Day | None:
        if price := self._line.prices.get(day):
            status = Status.NOT_ASSESSED if price.value is None else Status.USED
            return Day(day, status, price, price.note)
        if day in self._line.dates:
            return Day(day, Status.NO_PERIOD)
        catalogue = self._reader.catalogues.on(day)
        series = catalogue.series.get(self.series.code, self.series)
        if not _is_expected(catalogue, series, day):
            holiday = _holiday(catalogue, series, day)
            return Day(day, Status.HOLIDAY, note=holiday) if holiday else None
        if not self._reader.covers(series.code, day):
            return Day(day, Status.NOT_ENTITLED)
        return Day(day, Status.TO_COME if day >= self._today else Status.MISSING)

    def _revisions(self) -> Iterator[Revision]:
        revised = revisions_of(self._line.prices.values())
        standing = self._line.prices | {day: each[0] for day, each in revised.items()}
        later = (price for each in revised.values() for price in each[1:])
        for new in sorted(later, key=lambda price: price.sequence):
            before = average_of(price.value for price in standing.values())
            old, standing[new.date] = standing[new.date], new
            after = average_of(price.value for price in standing.values())
            counted = new.revision <= self._line.prices[new.date].revision
            yield Revision(old, new, before, after, counted)


def _is_expected(catalogue: Catalogue, series: Series, day: date) -> bool:
    """The desk has no calendar for another's prices, so it expects them on every weekday."""
    if isinstance(series, Reference) and series.monthly:
        return day.day == 1
    if series.code in catalogue.series and (schedule := schedule_of(catalogue, series)):
        return is_scheduled(catalogue, schedule, day)
    if reports := catalogue.reports_with(series.code):
        return any(has_edition(catalogue, report, day) for report in reports)
    return day.weekday() < 5


def _holiday(catalogue: Catalogue, series: Series, day: date) -> str:
    if day.weekday() >= 5 or series.code not in catalogue.series:
        return ""
    own = schedule_of(catalogue, series)
    schedules = [own] if own else [each.schedule for each in catalogue.reports_with(series.code)]
    calendars = (catalogue.calendars[code] for each in schedules for code in each.calendars)
    names = [f"{each.holidays[day]} ({each.name})" for each in calendars if day in each.holidays]
    if not names and any(gap.holds(day) for each in schedules for gap in each.gaps):
        return "A scheduled break"
    return "; ".join(dict.fromkeys(names))
