"""Forward curves side by side, and the spread between two series."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from catalogue.definitions import Series
from common.charts import Chart, Point, Trace
from common.refusals import Refusal
from common.wording import day_name, period_name
from market_data.front import period_order
from methodology.numbers import precisely
from publishing.entitlements import Reader
from publishing.portal.conversion import Converted, Converter, rounded, units_for
from publishing.portal.lines import last_date, line_of, readable

USUAL_DAYS_BACK = (0, 1, 7, 30)


def usual_dates(reader: Reader, code: str) -> list[date]:
    """The latest curve, and those of a day, a week and a month before."""
    stored = readable(reader, code)
    if (last := last_date(stored)) is None:
        return []
    found = (last_date(stored.filter(date__lte=last - timedelta(n))) for n in USUAL_DAYS_BACK)
    return list(dict.fromkeys(filter(None, found)))


class Curves:
    def __init__(self, reader: Reader, series: Series, dates: Sequence[date], unit: str) -> None:
        self.series, self.dates, self.unit = series, dates, unit or series.unit
        converters = {day: Converter(reader, series, unit, day, day) for day in dates}
        stored = readable(reader, series.code).filter(date__in=dates).order_by("sequence")
        self._cells = {(each.period, each.date): converters[each.date](each) for each in stored}
        self.periods = sorted({period for period, _ in self._cells}, key=period_order)
        self.absent = sorted(set(dates) - {day for _, day in self._cells})

    def rows(self) -> list[tuple[str, list[Converted | None]]]:
        return [
            (period, [self._cells.get((period, day)) for day in self.dates])
            for period in self.periods
        ]

    def chart(self) -> Chart:
        """Of its commonest kind of period, since months and years share no axis."""
        kinds = Counter(period_order(period)[0] for period in self.periods)
        periods = [
            each for each in self.periods if period_order(each)[0] == kinds.most_common(1)[0][0]
        ]
        traces = (
            Trace(day_name(day), tuple(self._point(period, day) for period in periods))
            for day in self.dates
        )
        return Chart(f"{self.series.name}: forward curves", tuple(traces), unit=self.unit)

    def _point(self, period: str, day: date) -> Point:
        cell = self._cells.get((period, day))
        return Point(period_name(period) or "Spot", cell.value if cell else None)


@dataclass(frozen=True)
class Gap:
    date: date
    one: Converted | None
    other: Converted | None
    value: Decimal | None


def common_unit(reader: Reader, one: Series, other: Series) -> str:
    """The first's if both convert to it, and otherwise any that they share."""
    shared = [unit for unit in units_for(reader, one) if unit in units_for(reader, other)]
    if not shared:
        units = f"{one.name} is in {one.unit} and {other.name} in {other.unit}"
        raise Refusal(f"{units}, and the desk has no factor between the two.", field="other")
    return other.unit if other.unit in shared and one.unit not in shared else shared[0]


def spread(
    reader: Reader, legs: Sequence[tuple[Series, str]], unit: str, start: date, end: date
) -> list[Gap]:
    """The first series and period less the second. A date that lacks either is n/a."""
    sides = []
    for series, period in legs:
        convert = Converter(reader, series, unit, start, end)
        prices = line_of(reader, series.code, period, start, end).prices
        sides.append({day: convert(price) for day, price in prices.items()})
    one, other = sides
    return [_gap(day, one.get(day), other.get(day), unit) for day in sorted({*one, *other})]


def _gap(day: date, one: Converted | None, other: Converted | None, unit: str) -> Gap:
    if not one or not other or one.exact is None or other.exact is None:
        return Gap(day, one, other, None)
    with precisely():
        value = one.exact - other.exact
    # Two prices as they stand keep every digit.
    return Gap(day, one, other, rounded(value, unit) if one.basis or other.basis else value)
