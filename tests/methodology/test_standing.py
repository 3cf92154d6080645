import pytest

from tests.methodology.desk import (
    MAR2,
    SURVEY,
    at,
    bid,
    deal,
    offer,
    reasons,
    result,
    run,
    values,
    view,
)


def test_a_quote_stands_for_less_than_eight_hours():
    rows = run(bid("9", "08:30"), bid("9", "08:30:01")).rows
    assert [(row.status, row.standing) for row in rows] == [("counted", False), ("counted", True)]
    assert result(bid("9", "08:30")) == "n/a?"


def test_a_withdrawal_after_the_close_is_too_late():
    rows = run(bid("9", withdrawn=at("16:30")), bid("9", withdrawn=at("16:31"))).rows
    assert [row.standing for row in rows] == [False, True]


@pytest.mark.parametrize(
    ("later", "ends"),
    [
        (bid("8.9", buyer="a"), True),
        (bid("8.9", source="a"), True),
        (bid("8.9", source="a", buyer="b"), False),
        (bid("8.9", buyer="a", withdrawn=at("13:00")), True),
        (bid("8.9", buyer="a", period=MAR2), False),
        (offer("9.1", seller="a"), False),
        (deal("9", buyer="a"), True),
        (deal("9", buyer="a", adjustment="0.1"), True),
        (deal("9.1", buyer="a", adjustment="-0.1"), False),
        (deal("9", seller="a"), False),
        (deal("9", buyer="a", period=MAR2), False),
        (deal("9", buyer="a", confirmed=False), False),
        (bid("8.9", buyer="a", flags=("disputed",)), False),
        (bid("8.9", buyer="a", firm=False), True),
        (bid("8.9", buyer="a", firm=False, verified=False), False),
        (view("8.9", source="a"), False),
    ],
)
def test_what_ends_a_bid(later, ends):
    first, second = run(bid("9", "10:00", buyer="a"), later).rows
    assert (first.status, first.standing, second.ends_quote) == ("counted", not ends, ends)


def test_a_deal_is_not_through_the_quote_that_it_takes():
    assert reasons(bid("9", buyer="a"), deal("9", buyer="a", adjustment="-0.1")) == ["", ""]


def test_each_side_of_a_view_ends_separately():
    assert result(view("10", source="a"), bid("9.8", buyer="a"), rules=SURVEY) == "9.900 B"
    assert result(bid("9.8", buyer="a"), view("10", source="a"), rules=SURVEY) == "10.000 B"
    rows = view("10", source="a"), bid("9.8"), deal("10", buyer="a")
    assert result(*rows, rules=SURVEY) == "9.950 T"


def test_a_later_hold_does_not_revive_the_replaced_quote():
    rows = run(bid("9", buyer="a"), bid("9.3", buyer="a"), offer("9.2")).rows
    assert [row.status for row in rows] == ["counted", "held", "held"]
    assert not rows[0].standing


def test_rows_with_one_time_happened_in_the_order_recorded():
    first, second = bid("9", buyer="a"), bid("8.9", buyer="a")
    assert result(first, second) == result(second, first) == "8.900 B?"
    assert reasons(deal("8.9"), bid("9"), deal("8.9")) == ["", "", "through-market"]


def test_a_quote_ended_in_one_period_is_ended_in_all():
    assert values(bid("9", buyer="a", period="2017-03"), bid("8", buyer="a"))[MAR2].best_bid is None
