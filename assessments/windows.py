"""Which stretch of time each assessment covers. An early close leaves no gap."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from itertools import takewhile
from zoneinfo import ZoneInfo

from assessments.models import EarlyClose
from catalogue.definitions import Assessed
from catalogue.reports import Region
from catalogue.selectors import Catalogues
from catalogue.timetable import close_of, dates_before, dates_from
from methodology.closes import close_at
from methodology.inputs import Window
from methodology.schedules import latest

INSTANT = timedelta(microseconds=1)


class Windows:
    def __init__(self, catalogues: Catalogues) -> None:
        self.catalogues = catalogues
        self._early_closes: dict[date, dict[str, datetime]] = {}

    def of(self, series: Assessed, on: date) -> Window:
        catalogue = self.catalogues.on(on)
        region = catalogue.regions[series.region]
        usual_close = self.usual_close(series, on)
        # Two issues that share a close share a window, so look for an earlier close.
        previous = next(
            day
            for day in dates_before(catalogue, region.schedule, on)
            if self.usual_close(series, day) < usual_close
        )
        close = self.close(series, on)
        cut_off = close_at(region.cut_off, on, catalogue.calendars) if region.cut_off else close
        opens_after = self.close(series, previous)
        if opening := _opening(region, on):
            opens_after = max(opens_after, opening - INSTANT)
        return Window(opens_after, close, cut_off)

    def close(self, series: Assessed, on: date) -> datetime:
        return self.early_close(series, on) or self.usual_close(series, on)

    def usual_close(self, series: Assessed, on: date) -> datetime:
        catalogue = self.catalogues.on(on)
        if series.region not in catalogue.regions:  # a date before the market began
            catalogue = self.catalogues.on(date.max)
        then = catalogue.assessed.get(series.code, series)
        return close_of(catalogue, catalogue.regions[then.region], on)

    def early_close(self, series: Assessed, on: date) -> datetime | None:
        if on not in self._early_closes:
            closes = EarlyClose.objects.filter(date=on).values_list("series", "closed_at")
            self._early_closes[on] = dict(closes)
        return self._early_closes[on].get(series.code)

    def date_of(self, code: str, time: datetime, received: datetime) -> date:
        """The assessment that is the first able to count something that happened at `time`."""
        found = None
        for day, window in self._from(code, time):
            if time <= window.opens_after:
                break
            if time <= window.closes_at:
                found = day
                if received <= window.cut_off:
                    break
        return found or day

    def dates_of(self, code: str, time: datetime) -> list[date]:
        """Every assessment whose window holds `time`: two, where issues share a close."""
        opened = takewhile(lambda each: each[1].opens_after < time, self._from(code, time))
        return [day for day, window in opened if time <= window.closes_at]

    def _from(self, code: str, time: datetime) -> Iterator[tuple[date, Window]]:
        # A new series' first window opens before the day from which the catalogue has it.
        states = self.catalogues.since(time.date())
        catalogue = next((each for each in states if code in each.series), states[0])
        series = catalogue.find_assessed(code)
        region = catalogue.regions[series.region]
        start = time.astimezone(ZoneInfo(region.close.zone)).date()
        for day in dates_from(catalogue, region.schedule, start):
            yield day, self.of(series, day)


def _opening(region: Region, on: date) -> datetime | None:
    """Midnight where it closes, for a week that opens on a stated day."""
    if region.opens_on is None:
        return None
    day, zone = latest(region.opens_on, on), ZoneInfo(region.close.zone)
    return datetime(day.year, day.month, day.day, tzinfo=zone).astimezone(UTC)
