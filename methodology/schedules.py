"""The days on which something is assessed or issued."""

from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from typing import Annotated, Literal, get_args

from msgspec import Meta

from methodology.calendars import Calendar
from methodology.rules import Frozen

DAY = timedelta(days=1)
Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday"]
Month = Annotated[int, Meta(ge=1, le=12)]
Nth = Annotated[int, Meta(ge=1, le=5)]


class Gap(Frozen, frozen=True):
    """Days of every year with nothing scheduled, as MM-DD. It may run over the year's end."""

    first: str
    last: str

    def __post_init__(self) -> None:
        for end in (self.first, self.last):
            try:
                date.fromisoformat(f"2000-{end}")
            except ValueError:
                raise ValueError(f"Write “{end}” as a month and a day, such as 12-28") from None

    def holds(self, day: date) -> bool:
        on = day.isoformat()[5:]
        if self.first <= self.last:
            return self.first <= on <= self.last
        return on >= self.first or on <= self.last


class Schedule(Frozen, frozen=True):
    calendar: str
    also_calendars: tuple[str, ...] = ()  # a holiday in any of these is a holiday too
    or_calendars: tuple[str, ...] = ()  # a working day in any of these is a working day too
    every: Literal["working-day", "week", "month"] = "working-day"  # a month's first working day
    weekday: Weekday | None = None
    on_holiday: Literal["skip", "before", "stay"] = "skip"  # what a weekly date does
    weeks_of_month: dict[Month, tuple[Nth, ...]] = {}  # in these months, only these weekly dates
    gaps: tuple[Gap, ...] = ()  # judged before a holiday moves the date
    at_least_a_year: int = 0  # the catalogue refuses a change that leaves fewer

    def __post_init__(self) -> None:
        if (self.every == "week") != (self.weekday is not None):
            raise ValueError("A weekly schedule names its weekday, and no other does")

    @property
    def calendars(self) -> tuple[str, ...]:
        return (self.calendar, *self.also_calendars, *self.or_calendars)


def falls_on(schedule: Schedule, day: date, calendars: Mapping[str, Calendar]) -> bool:
    def works(day: date) -> bool:
        worked = {code for code in schedule.calendars if calendars[code].is_working_day(day)}
        needed = {schedule.calendar, *schedule.also_calendars}
        return needed <= worked or not worked.isdisjoint(schedule.or_calendars)

    working = works(day)  # first, so that a date beyond the calendar is always an error
    if schedule.every == "week" and schedule.on_holiday == "stay":
        return _is_planned(schedule, day)
    if not working:
        return False
    if schedule.every == "month":
        earlier = (day.replace(day=number) for number in range(1, day.day))
        return _is_planned(schedule, day) and not any(map(works, earlier))
    if schedule.every == "week" and schedule.on_holiday == "before":
        due = next((each for each in _week_from(day) if _is_planned(schedule, each)), None)
        return due is not None and not any(
            works(each) for each in _week_from(day) if day < each <= due
        )
    return _is_planned(schedule, day)


def leanest_year(schedule: Schedule, calendars: Mapping[str, Calendar]) -> tuple[int, int]:
    """The year that has the fewest dates, of those that its calendars cover, and how many."""
    first = max(calendars[code].first_year for code in schedule.calendars)
    last = min(calendars[code].last_year for code in schedule.calendars)
    counts = dict.fromkeys(range(first, last), 0)  # the last year can depend on the one after
    start, end, step = date(first, 1, 1), date(last, 1, 1), 1
    if schedule.weekday and schedule.on_holiday != "before":
        start, step = latest(schedule.weekday, start + 6 * DAY), 7
    for day in map(date.fromordinal, range(start.toordinal(), end.toordinal(), step)):
        counts[day.year] += falls_on(schedule, day, calendars)
    return min(counts.items(), key=lambda each: each[1], default=(last, schedule.at_least_a_year))


def latest(weekday: Weekday, day: date) -> date:
    """That day of the week, on or before `day`."""
    return day - (day.weekday() - get_args(Weekday).index(weekday)) % 7 * DAY


def _week_from(day: date) -> Iterator[date]:
    return (day + offset * DAY for offset in range(7))


def _is_planned(schedule: Schedule, day: date) -> bool:
    """Whether it would fall on this day, were there no holidays."""
    if any(gap.holds(day) for gap in schedule.gaps):
        return False
    if schedule.weekday is None:
        return True
    weeks = schedule.weeks_of_month.get(day.month)
    return latest(schedule.weekday, day) == day and (weeks is None or (day.day + 6) // 7 in weeks)
