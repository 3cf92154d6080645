"""A market's curve: straight lines through its periods' middle days, and flat at both ends."""

from bisect import bisect_right
from collections import defaultdict
from datetime import date, timedelta
from fractions import Fraction
from functools import lru_cache
from math import lcm

from methodology.periods import Period, periods_on
from methodology.rules import PeriodRule


@lru_cache(maxsize=4096)
def weights(rule: PeriodRule, on: date, start: date, days: int) -> tuple[tuple[Period, int], ...]:
    """Each period's weight in the curve's mean over those days. One with none is left out."""
    periods = periods_on(rule, on)
    middles = [period.middle for period in periods]
    shares: dict[int, Fraction] = defaultdict(Fraction)
    for day in (start + timedelta(offset) for offset in range(days)):
        after = bisect_right(middles, day)
        if after in (0, len(periods)):
            shares[max(after - 1, 0)] += 1
            continue
        before = after - 1
        along = Fraction((day - middles[before]).days, (middles[after] - middles[before]).days)
        shares[before] += 1 - along
        shares[after] += along
    scale = lcm(*(share.denominator for share in shares.values()))
    return tuple((periods[index], int(share * scale)) for index, share in shares.items() if share)
