"""Working days, from a table of holidays that covers stated years."""

from datetime import date, timedelta

from methodology.errors import MethodologyError
from methodology.rules import Frozen


class Calendar(Frozen, frozen=True):
    name: str
    first_year: int
    last_year: int
    holidays: dict[date, str] = {}

    def is_working_day(self, day: date) -> bool:
        self._require_cover(day)
        return day.weekday() < 5 and day not in self.holidays

    def working_day_before(self, day: date) -> date:
        return self.add_working_days(day, -1)

    def working_day_after(self, day: date) -> date:
        return self.add_working_days(day, 1)

    def working_days(self, start: date, end: date) -> list[date]:
        """Both ends are included."""
        days = (start + timedelta(offset) for offset in range((end - start).days + 1))
        return [day for day in days if self.is_working_day(day)]

    def add_working_days(self, day: date, n: int) -> date:
        """The nth working day after `day`, or before it if n is negative."""
        if day in (date.min, date.max):
            self._require_cover(day)
        step = timedelta(1 if n > 0 else -1)
        for _ in range(abs(n)):
            day += step
            while not self.is_working_day(day):
                day += step
        return day

    def _require_cover(self, day: date) -> None:
        if not self.first_year <= day.year <= self.last_year:
            raise MethodologyError(
                f"The {self.name} calendar covers {self.first_year} to {self.last_year}, so it "
                f"cannot say whether {day} is a working day. An editor must add the holidays "
                f"of {day.year} to it."
            )
