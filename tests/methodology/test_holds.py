from decimal import Decimal as D

import pytest
from msgspec.structs import replace

from methodology.rules import Size
from tests.methodology.desk import (
    MAR1,
    MAR2,
    SURVEY,
    VALUE,
    at,
    bid,
    days,
    deal,
    offer,
    reading,
    reasons,
    result,
    run,
    view,
)


@pytest.mark.parametrize("flag", ["sleeve", "spread", "contingent", "wash", "distressed"])
def test_linked(flag):
    (row,) = run(deal("9", flags=(flag,))).rows
    assert (row.status, row.reasons, row.admissible) == ("held", ("linked",), True)


def test_a_row_lists_every_reason_of_step_one():
    flags = ("disputed", "unusual", "time-unverified", "partial-disclosure")
    assert run(deal("9", flags=flags, mismatch=True)).rows[0].reasons == (*flags, "mismatch")


def test_duplicate():
    first = deal("9", "10:00", buyer="a", seller="b")
    again = deal("9.00", buyer="a", seller="b", adjustment="0.1", **days("03-01", "03-15"))
    assert reasons(again, first) == ["duplicate", ""]
    assert reasons(again, replace(first, confirmed=False)) == ["", "unconfirmed"]
    for change in ({"buyer": "c"}, {"seller": "c"}, {"price": D("9.01")}, {"period": MAR2}):
        assert reasons(again, replace(first, **change)) == ["", ""]
    assert reasons(deal("9"), deal("9")) == ["", ""]


def test_large():
    rows = [deal("9", volume=volume, adjustment="0") for volume in (444_000, 444_001)]
    assert reasons(*rows) == ["", "large"]
    lone = replace(VALUE, sizes=(Size("GJ", D(100)),))
    rows = [deal("9", volume=volume, volume_unit="TJ") for volume in ("1.2", "1.201")]
    assert reasons(*rows, rules=lone) == ["", "large"]


@pytest.mark.parametrize(
    ("last", "price", "expected"),
    [
        ("10", "11.5", ""),
        ("10", "11.501", "jump"),
        ("10", "8.499", "jump"),
        ("-10", "-11", ""),
        ("0", "0.10", ""),
        ("0", "0.11", "jump"),
    ],
)
def test_jump(last, price, expected):
    assert reasons(bid(price), last={MAR1: reading(last)}) == [expected]


def test_through_market_looks_at_the_deals_own_time():
    quotes = bid("9", "10:00", withdrawn=at("14:00")), offer("9.2", "10:00")
    deals = [
        deal("8.99", "09:59"),
        deal("8.99", "11:00"),
        deal("9", "11:00"),
        deal("9.21", "11:00"),
        deal("8.99", "14:00"),
    ]
    assert reasons(*quotes, *deals)[2:] == ["", "through-market", "", "through-market", ""]


def test_outside_range():
    quotes = bid("10"), view("10.1"), offer("10.2", firm=False)
    deals = [deal(price) for price in ("9.8", "9.799", "10.404", "10.405")]
    assert reasons(*quotes, *deals, rules=SURVEY)[3:] == ["", "outside-range"] * 2
    assert reasons(*quotes[1:], deal("9"), rules=SURVEY) == [""] * 3


def test_outlier():
    assert reasons(deal("9.5"), deal("10"), deal("10.501")) == ["", "", "outlier"]
    assert reasons(deal("-9.5"), deal("-10"), deal("-10.501")) == ["", "", "outlier"]
    assert reasons(deal("10"), deal("20")) == ["", ""]


def test_a_survey_tests_each_standing_row_once():
    assert reasons(view("10"), view("12"), rules=SURVEY) == ["", ""]
    rows = bid("10"), offer("10.1"), view("12"), bid("5", "08:00")
    assert reasons(*rows, rules=SURVEY) == ["", "", "outlier", ""]


def test_far_quote():
    assert reasons(deal("10"), bid("10.5"), bid("10.501")) == ["", "", "far-quote"]
    assert reasons(deal("10"), offer("9.5"), offer("9.499")) == ["", "", "far-quote"]
    assert reasons(deal("10"), bid("5"), offer("15")) == ["", "", ""]


def test_crossed_goes_on_until_the_market_is_not():
    rows = bid("9.3"), offer("9"), bid("9.2"), offer("9.1"), bid("9.15"), offer("9.15")
    assert reasons(*rows) == ["crossed"] * 4 + ["", ""]
    assert result(*rows) == "9.150 B"


def test_of_equal_quotes_the_earliest_is_best():
    assert reasons(bid("9.3", "13:00"), bid("9.3"), offer("9")) == ["", "crossed", "crossed"]


def test_a_held_row_takes_no_part_in_later_steps():
    assert reasons(bid("9", mismatch=True), deal("8.9"), offer("8.95")) == ["mismatch", "", ""]
    rows = offer("10.2"), deal("10.3"), deal("10"), deal("8")
    assert reasons(*rows) == ["", "through-market", "", ""]


def test_a_row_held_in_one_period_is_held_in_all():
    rows = deal("12", period="2017-03"), deal("10"), deal("10"), bid("11", "13:00", period=MAR2)
    assert reasons(*rows) == ["outlier", "", "", ""]
    assert result(*rows, period=MAR2) == "11.000 B?"


def test_a_step_runs_in_every_period_before_it_holds_anything():
    rows = bid("10", period="2017-03"), offer("9.9"), offer("9.8", period=MAR2)
    assert reasons(*rows) == ["crossed"] * 3
