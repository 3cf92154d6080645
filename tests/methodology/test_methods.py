from decimal import Decimal as D

import pytest
from msgspec.structs import replace

from methodology.rules import Size
from tests.methodology.desk import (
    CARGO_DAYS,
    MAR1,
    MAR2,
    RANGE,
    SURVEY,
    VALUE,
    bid,
    deal,
    offer,
    reading,
    result,
    values,
    view,
)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([deal("9", volume=30_000), deal("9.2", volume=266_000, adjustment="0")], "9.100 T"),
        ([deal("0")], "0.000 T"),
        ([deal("-1"), deal("-1.001")], "-1.001 T"),
        ([deal("9"), bid("9"), offer("10")], "9.000 T"),
        ([deal("9"), bid("9.1")], "9.100 B"),
        ([deal("9"), bid("9.101")], "9.101 B?"),
        ([deal("9"), offer("8.95")], "8.950 B"),
        ([bid("8"), bid("9"), offer("9.1"), offer("10")], "9.050 B"),
        ([bid("9"), offer("9.101")], "9.051 B?"),
        ([offer("9")], "9.000 B?"),
        ([bid("9.0004")], "9.000 B?"),
        ([offer("9.0006")], "9.001 B?"),
        ([bid("9.0002"), offer("9.0004")], "9.000 B"),
        ([], "n/a?"),
    ],
)
def test_value(rows, expected):
    assert result(*rows) == expected


def test_too_few_deals_or_sources_make_a_judgement():
    rules = replace(VALUE, minimum_deals=2, minimum_sources=2)
    assert result(deal("9"), bid("8"), rules=rules) == "9.000 T?"
    assert result(deal("9"), deal("9"), rules=rules) == "9.000 T"
    sisters = deal("9", source_group="g"), deal("9", source="g")
    assert result(*sisters, rules=rules) == "9.000 T?"


def test_a_month_is_the_mean_of_its_published_halves():
    march = {"period": "2017-03"}
    assert result(deal("9.0005"), deal("9", period=MAR2), **march) == "9.001 T"
    assert result(bid("9"), offer("9.4"), deal("9", period=MAR2), **march) == "9.100 T?"
    assert result(bid("9"), offer("9.1"), **march) == "9.050 B?"
    month = values()["2017-03"]
    assert (month.value, month.key, month.derived) == (None, None, True)
    assert MAR1 in month.reason


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([bid("10"), bid("10.1", firm=False), offer("10.3")], "10.175 B"),
        ([bid("10"), bid("10.1")], "10.050 B?"),
        ([bid("10"), deal("10.2")], "10.100 T"),
        ([view("10")], "10.000 B"),
        ([deal("10"), deal("10.2", adjustment="0.1")], "10.100 T"),
        ([view("10"), view("10.2", adjustment="0.1")], "10.100 B"),
        ([bid("9.75"), offer("10.25")], "10.000 B"),
        ([bid("9.749"), offer("10.251")], "10.000 B?"),
        ([bid("10.2"), offer("10")], "10.100 B"),
        ([bid("10", "08:00")], "n/a?"),
    ],
)
def test_survey(rows, expected):
    assert result(*rows, rules=SURVEY) == expected


def test_thirds_that_sum_to_a_half_round_up():
    # (30.001 / 3 + 30.001 / 3) / 2 and 30.002 / 3 average exactly 10.0005.
    rows = [make(price) for make in (bid, offer) for price in ("10", "10", "10.001")]
    rows += [deal(price) for price in ("10", "10", "10.002")]
    assert result(*rows, rules=SURVEY) == "10.001 T"


def test_a_volume_weighted_survey():
    rules = replace(SURVEY, volume_weighted=True, sizes=(Size("GJ", D(100)),))
    big = deal("10", volume="1.2", volume_unit="TJ")
    assert result(big, deal("10.4", volume=400), rules=rules) == "10.100 T"
    assert result(big, deal("10.4"), rules=rules) == "10.100 T"
    assert result(big, deal("10.4", volume=800, adjustment="0"), rules=rules) == "10.100 T"


def test_the_survey_shows_how_its_votes_divide():
    rows = bid("10", source_type="buyer"), view("10", source_type="broker")
    texts = [step.text for step in values(*rows, rules=SURVEY)[MAR1].workings]
    assert "Votes by type of source: broker 2, buyer 1" in texts


def ranged(rows, rules=RANGE, **fields):
    rows = [replace(row, period=CARGO_DAYS) for row in rows]
    return result(*rows, rules=rules, period=CARGO_DAYS, **fields)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([deal("65"), deal("65.1"), deal("65.5"), bid("64")], "65.25 65.00..65.50 T"),
        ([deal("65"), deal("65.1"), bid("64.8"), offer("65.4")], "65.10 64.80..65.40 T"),
        ([deal("65"), bid("64", firm=False)], "65.00 65.00..65.00 T"),
        ([bid("65"), bid("65.2", firm=False), offer("65.4")], "65.20 65.00..65.40 B"),
        ([bid("65"), *(offer(x, firm=False) for x in ("64.9", "65.2"))], "65.10 65.00..65.20 B"),
        ([bid("65.4", firm=False), offer("65", firm=False)], "65.20 65.00..65.40 B"),
        ([bid("99"), offer("101")], "100.00 99.00..101.00 B"),
        ([bid("98.99"), offer("101.01")], "100.00 98.99..101.01 B?"),
        ([bid("65")], "65.00 65.00..65.00 B?"),
        ([bid("65", firm=False)], "n/a?"),
    ],
)
def test_range(rows, expected):
    assert ranged(rows) == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([], "65.00 64.80..65.20 F?"),
        ([bid("64.8")], "65.00 64.80..65.20 F?"),
        ([bid("64.9")], "65.10 64.90..65.30 B?"),
        ([offer("65.1")], "64.90 64.70..65.10 B?"),
        ([bid("66", firm=False)], "65.00 64.80..65.20 F?"),
    ],
)
def test_a_range_from_the_previous_window(rows, expected):
    previous = {"2017-01-28/2017-02-12": reading("65", "$/bbl", low="64.8", high="65.2")}
    assert ranged(rows, previous=previous, last=previous) == expected


def test_a_range_whose_value_is_the_mean_of_its_deals():
    rules = replace(RANGE, value_from_deals=True)
    assert ranged([deal("65"), deal("65"), deal("65.6")], rules) == "65.20 65.00..65.60 T"
