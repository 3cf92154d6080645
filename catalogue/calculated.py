"""What the catalogue tells a formula, and when a calculated series is published."""

from collections.abc import Iterable
from datetime import date

from msgspec.structs import replace

from catalogue.book import Catalogue
from catalogue.definitions import Calculated, Reference, Series
from methodology.calendars import Calendar
from methodology.formulas.setting import Listed, Setting
from methodology.periods import Period


def listed(series: Series) -> Listed:
    entry = Listed(unit=series.unit, label=series.label)
    if isinstance(series, Reference):
        spot, monthly = series.periods == ("none",), series.monthly
        return replace(entry, reference=True, spot=spot, monthly=monthly, futures=series.futures)
    if isinstance(series, Calculated):
        return replace(entry, periods=series.periods)
    return replace(entry, periods=tuple(filter(None, (series.rules.periods, series.rules.months))))


def drawn_on(catalogue: Catalogue, codes: Iterable[str]) -> dict[str, Series]:
    """These series, and all that their formulas read."""
    found: dict[str, Series] = {}
    waiting = list(codes)
    while waiting:
        if (code := waiting.pop()) not in found:
            series = found[code] = catalogue.find_series(code)
            if isinstance(series, Calculated):
                waiting.extend(series.formula.inputs(catalogue.freight))
    return found


def formula_periods(catalogue: Catalogue, series: Calculated, day: date) -> list[Period]:
    """Its periods on a day of its schedule: none, if its exchange was shut."""
    inputs = drawn_on(catalogue, series.formula.inputs(catalogue.freight))
    setting = Setting(
        date=day,
        series={code: listed(each) for code, each in inputs.items()},
        formulas={c: each.formula for c, each in inputs.items() if isinstance(each, Calculated)},
        freight=catalogue.freight,
        calendars=catalogue.calendars,
        previous_issues={},
    )
    return series.formula.periods(series.periods, setting)


def carries(catalogue: Catalogue, series: Series, day: date) -> bool:
    names = series.carries_on_holidays if isinstance(series, Calculated) else ()
    return not all(catalogue.calendars[name].is_working_day(day) for name in names)


def front_months(catalogue: Catalogue, code: str, day: date, number: int = 1) -> list[str]:
    """The contracts still trading on that day. A series that is no future has none."""
    series = catalogue.series.get(code)
    if not (isinstance(series, Reference) and series.futures):
        return []
    return series.futures.front_months(day, catalogue.calendars[series.futures.calendar], number)


def near(calendar: Calendar, day: date, years: int = 2) -> Calendar:
    """Enough of a calendar for any formula, and little to store with each edition."""
    first = max(calendar.first_year, day.year - years)
    last = min(calendar.last_year, day.year + years)
    if first > last:
        return calendar  # it will refuse the date, and name the years that it does cover
    holidays = {each: "" for each in calendar.holidays if first <= each.year <= last}
    return Calendar(calendar.name, first, last, holidays)
