from datetime import date
from decimal import Decimal

import pytest
from django.db import DatabaseError, transaction

from market_data import prices
from market_data.averages import monthly_averages
from market_data.models import Price
from market_data.services.store import NewPrice, append_prices
from tests.desk import utc

pytestmark = pytest.mark.django_db


def store(*rows):
    """Each row is a series, a day of January 2017, a period, a revision and a value."""
    new = [
        NewPrice(code, january(day), period, revision, value and Decimal(value))
        for code, day, period, revision, value in rows
    ]
    append_prices(new, "prices.imported", actor=None, now=utc("2017-02-01 00:00"))


def january(day):
    return date(2017, 1, day)


def values(by_series):
    return {
        (code, period): str(price.value)
        for code, periods in by_series.items()
        for period, price in periods.items()
    }


def test_the_latest_value_passes_over_n_a_old_revisions_and_later_dates():
    store(
        ("a", 9, "", 1, "1"), ("a", 10, "", 1, "2"), ("a", 10, "", 2, None), ("a", 12, "", 1, "4")
    )
    assert prices.latest_price("a", "", january(11)).value == 1
    assert prices.latest_price("a", "", january(8)) is None
    assert values(prices.last_values(["a"], [""], january(12))) == {("a", ""): "1"}
    assert values(prices.prices_on(["a"], january(10))) == {("a", ""): "None"}


def test_previous_prices_are_each_series_last_date_alone():
    store(
        ("a", 12, "x", 1, "1"),
        ("a", 13, "y", 1, "2"),
        ("a", 13, "y", 2, "3"),
        ("a", 16, "y", 1, "4"),
        ("b", 3, "x", 1, "5"),
        ("b", 4, "y", 1, "6"),
    )
    found = prices.previous_prices(["a", "b", "c"], january(16), likely=january(12))
    assert values(found) == {("a", "y"): "3", ("b", "y"): "6"}


def test_a_curve_mixes_no_dates():
    store(("fx", 12, "1M", 1, "1.2"), ("fx", 13, "spot", 1, "1.1"), ("fx", 14, "close", 1, "1.3"))
    curve = prices.latest_curve("fx", january(16))
    assert (curve.date, curve.rates) == (january(13), {"spot": Decimal("1.1")})


def test_a_monthly_mean_leaves_out_n_a_and_rounds_a_half_up():
    store(
        ("a", 3, "x", 1, "1.0000"),
        ("a", 4, "x", 1, "1.0001"),
        ("a", 5, "x", 1, None),
        ("a", 5, "y", 1, None),
    )
    means = monthly_averages(Price.objects.all())
    assert [(each.value, each.days) for each in means] == [(Decimal("1.0001"), 2), (None, 0)]


def test_the_database_refuses_to_change_a_price_or_to_repeat_a_revision():
    store(("a", 3, "", 1, "1"))
    with pytest.raises(DatabaseError, match="append-only"), transaction.atomic():
        Price.objects.update(value=Decimal(2))
    with pytest.raises(DatabaseError):
        store(("a", 3, "", 1, "2"))
