"""A month's price from a series' dated prices, where they cover the whole month."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from statistics import median_low

from methodology.inputs import Reading
from methodology.numbers import mean
from methodology.periods import add_months

DAY = timedelta(1)
# A day's price is under the first of these that the series has, or else its nearest month.
DAILY = ("", "day-ahead", "spot")

Months = dict[date, Decimal]  # by each month's first day


def months_of(
    periods: Mapping[str, Iterable[Reading]], *, monthly: bool, longest_gap: int
) -> Months:
    """Each whole month's mean, or its figure if the series is `monthly`."""
    labels = [label for label in DAILY if label in periods][:1] or sorted(periods, reverse=True)
    prices = {each.date: each.value for label in labels for each in periods[label]}
    return prices if monthly else monthly_means(prices, longest_gap)


def monthly_means(prices: Mapping[date, Decimal], longest_gap: int) -> Months:
    """`longest_gap` is the weekdays that a market may be shut for."""
    days = sorted(prices)
    months: dict[date, list[date]] = defaultdict(list)
    for day in days:
        months[day.replace(day=1)].append(day)
    inside, at_ends = _tolerances(days, longest_gap)
    found = {}
    for month, dated in months.items():
        gaps = [_weekdays(*pair) for pair in pairwise([month - DAY, *dated, add_months(month, 1)])]
        starts_late = dated[0] == days[0] and gaps[0] > at_ends
        ends_early = dated[-1] == days[-1] and gaps[-1] > at_ends
        if max(gaps) <= inside and not (starts_late or ends_early):
            found[month] = mean(prices[day] for day in dated)
    return found


def _tolerances(days: list[date], longest_gap: int) -> tuple[int, int]:
    """The weekdays that may lack a price within a series, and where it starts or stops.

    A weekly or monthly series is judged by its own usual gap. At an end, one may be a holiday.
    """
    usual = median_low(_weekdays(*pair) for pair in pairwise(days)) if len(days) > 2 else 0
    if len(days) > 2 and len({day.replace(day=1) for day in days}) == len(days):
        usual = max(usual, 23)
    return max(longest_gap, 2 * usual), usual + 1


def _weekdays(after: date, before: date) -> int:
    weeks, rest = divmod((before - after).days - 1, 7)
    return 5 * weeks + sum((after.weekday() + ahead) % 7 < 5 for ahead in range(1, rest + 1))
