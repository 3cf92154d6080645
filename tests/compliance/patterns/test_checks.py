from dataclasses import replace
from datetime import UTC, datetime, timedelta
from itertools import count

import pytest

from compliance.patterns.chance import at_least, with_allowance
from compliance.patterns.checks import CHECKS
from compliance.patterns.facts import Facts, Heard, Override
from compliance.patterns.thresholds import STARTING

ids = count(1)
CLOSE = datetime(2017, 1, 16, 8, 30, tzinfo=UTC)
DOUBTED = {"excluded_for": ("unconfirmed",)}


def rows(company, *, days=10, minutes=(60, 120, 180), **fields):
    """A row at each of those minutes before each day's close."""
    usual = {"market": "japan", "company_type": "trader", "reporter": 1, "kind": "bid"}
    return [
        Heard(
            id=next(ids),
            date=close.date(),
            company=company,
            time=close - timedelta(minutes=before),
            received=close - timedelta(minutes=before),
            close=close,
            **usual | fields,
        )
        for close in (CLOSE + timedelta(day) for day in range(days))
        for before in minutes
    ]


def crowd(first=10, **fields):
    return [row for company in range(first, first + 8) for row in rows(company, **fields)]


def moves(reporter, directions, *, days=10, **fields):
    return [
        Override(
            id=next(ids),
            date=CLOSE.date() + timedelta(day),
            market=f"{reporter}-{place}",
            reporter=reporter,
            up=up,
            **fields,
        )
        for day in range(days)
        for place, up in enumerate(directions)
    ]


def found(check, by, heard=(), overrides=()):
    results = CHECKS[check].compare(Facts(heard, overrides), by, STARTING)
    return [
        (each.subject, each.lean) if each.lean else each.subject for each in results if each.found
    ]


def test_the_tail_by_hand():
    # Beta(1, 1) makes each of 0 to 4 hits as likely. Beta(1, 3) gives two of two (1/4)(2/5).
    assert at_least(3, 4, 0.5, 2) == pytest.approx(2 / 5)
    assert at_least(2, 2, 0.25, 4) == pytest.approx(1 / 10)
    assert with_allowance(0.2, 2) == pytest.approx(1 / 3)


def test_exclusions_by_company_market_and_reporter():
    heard = crowd() + rows(1, market="spain", reporter=2, **DOUBTED)
    assert found("exclusions", "company", heard) == [1]
    assert found("exclusions", "market", heard) == ["spain"]
    assert found("exclusions", "reporter", heard) == [2]


@pytest.mark.parametrize(
    "excused",
    [
        rows(1, excluded_for=("outside-period",)),
        rows(1, kind="view", excluded_for=("not-firm",)),
        rows(1, days=3, minutes=range(20, 400, 20), **DOUBTED),
        rows(1, days=5, minutes=[60] * 20, **DOUBTED),
    ],
    ids=["routine", "views", "too few days", "too few calls"],
)
def test_exclusions_that_are_no_pattern(excused):
    assert found("exclusions", "company", crowd() + excused) == []


def test_a_murky_market_is_not_blamed_on_its_companies():
    murky = crowd(20, market="spain", **DOUBTED)
    heard = crowd() + crowd(30) + crowd(40) + crowd(50) + murky
    assert found("exclusions", "company", heard) == []
    assert found("exclusions", "market", heard) == ["spain"]


@pytest.mark.parametrize(
    ("minutes", "expected"), [((0, 6), [1]), ((4, 10), [1]), ((11, 17), []), ((-1, -7), [])]
)
def test_bunching_is_in_the_last_ten_minutes(minutes, expected):
    assert found("bunching", "company", crowd() + rows(1, minutes=minutes)) == expected


def test_old_news_held_back_until_the_close_is_bunching():
    held = [replace(row, received=row.close) for row in rows(1)]
    assert found("bunching", "company", crowd() + held) == [1]


def test_brokers_are_compared_with_brokers():
    brokers = crowd(20, company_type="broker", minutes=(2, 8))
    assert found("bunching", "company", crowd() + crowd(30) + crowd(40) + brokers) == []


def test_a_producer_that_only_offers_is_honest():
    heard = rows(1, kind="offer") + rows(2, kind="deal", buyer=2, seller=1)
    assert found("one-sided", "company", heard) == []


def hidden_buying(**fields):
    own = rows(1, kind="offer", days=20)
    seen_buying = rows(2, kind="deal", buyer=1, minutes=(30, 90), days=20, **fields)
    return own + seen_buying + rows(2, kind="offer", seller=1, minutes=(150,), days=20)


def test_a_trader_that_others_see_on_both_sides_must_disclose_both():
    assert found("one-sided", "company", hidden_buying()) == [(1, "selling")]
    assert found("one-sided", "company", hidden_buying() + rows(1, kind="bid")) == []


def test_confirming_a_deal_discloses_it():
    assert found("one-sided", "company", hidden_buying(confirmed_by=(1,))) == []


@pytest.mark.parametrize(("up", "lean"), [(True, "up"), (False, "down")])
def test_overrides_that_lean(up, lean):
    overrides = moves(1, [up] * 3) + moves(2, [True, False])
    assert found("overrides", "reporter", overrides=overrides) == [(1, lean)]


def test_a_whole_desk_that_follows_a_rally_does_not_lean():
    overrides = [move for reporter in range(1, 5) for move in moves(reporter, [True] * 3)]
    assert found("overrides", "reporter", overrides=overrides) == []


def test_overrides_by_market_and_company():
    overrides = moves(1, [True], days=30, towards=(7,), away_from=(8,))
    assert found("overrides", "market", overrides=overrides) == [("1-0", "up")]
    assert found("overrides", "company", overrides=overrides) == [(7, "towards")]


def test_no_facts_find_nothing():
    assert not any(found(code, by) for code, check in CHECKS.items() for by in check.ways)
