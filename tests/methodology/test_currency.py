from datetime import date, timedelta
from decimal import Decimal as D

import pytest

from methodology.currency import POINTS, day_rate, describe, period_rate
from methodology.errors import MethodologyError
from methodology.inputs import CurvePoints
from methodology.periods import parse_period


def curve(rates, on=date(2017, 1, 1)):
    return CurvePoints(on, {point: D(rate) for point, rate in rates.items()})


def test_spot_alone_is_flat_and_says_so():
    flat = curve({"spot": "1.0594", "close": "2"})
    assert period_rate(flat, None) == period_rate(flat, parse_period("2019")) == D("1.0594")
    assert "only its spot point" in describe(flat)


def test_two_points_make_a_line_that_is_flat_beyond_its_ends():
    line = curve({"spot": "1.000", "2M": "1.059"})  # 59 days, so 0.001 a day
    assert period_rate(line, parse_period("2017-02")) == D("1.0445")  # days 31 to 58
    assert day_rate(line, date(2018, 1, 1)) == D("1.059")
    assert day_rate(line, date(2016, 1, 1)) == 1
    assert "only 2 of its 29 points and is flat beyond 2M" in describe(line)


def test_the_cubic_keeps_the_shape_of_its_points():
    # Both ends of the middle stretch have no slope, so it is 3t² − 2t³, here at t = 1/4.
    shelf = curve({"spot": "1", "1M": "1", "2M": "1.1", "3M": "1.1"})
    assert day_rate(shelf, date(2017, 2, 8)) == D("1.015625")
    rates = [day_rate(shelf, date(2017, 1, 1) + timedelta(n)) for n in range(95)]
    assert rates == sorted(rates)
    assert (rates[0], rates[-1]) == (1, D("1.1"))


def test_a_full_curve_passes_through_its_points():
    full = curve({point: 100 + n for n, point in enumerate(POINTS)}, on=date(2017, 1, 31))
    assert len(POINTS) == 29
    assert day_rate(full, date(2017, 2, 7)) == 101
    assert day_rate(full, date(2017, 2, 28)) == 102
    assert day_rate(full, date(2022, 1, 31)) == 128
    assert "only" not in describe(full)


def test_an_empty_curve_is_an_error():
    with pytest.raises(MethodologyError, match="empty"):
        period_rate(curve({}), None)
