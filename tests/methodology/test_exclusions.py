from decimal import Decimal as D

import pytest
from msgspec.structs import replace

from methodology.rules import Limits
from tests.methodology.desk import (
    CARGO_DAYS,
    FRIDAY,
    RANGE,
    SURVEY,
    VALUE,
    at,
    bid,
    days,
    deal,
    offer,
    reasons,
    run,
    view,
)


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        (deal("9", time=at("16:30", FRIDAY)), "outside-window"),
        (deal("9", time=at("16:30:01", FRIDAY)), ""),
        (deal("9", "16:30"), ""),
        (deal("9", "16:30:01"), "outside-window late"),
        (deal("9", period="2017-05-H1"), "outside-period"),
        (deal("9", received=at("16:31")), "late"),
        (deal("9", verified=False), "unverified-source"),
        (deal("9", confirmed=False), "unconfirmed"),
        (bid("9", confirmed=False), ""),
        (bid("9", flags=("rumour",)), "unconfirmed"),
        (bid("9", firm=False), "not-firm"),
        (bid("9", disregarded=True), "not-firm"),
        (deal("9", disregarded=True, firm=False), ""),
        (view("9"), "not-firm"),
        (deal("9", affiliated=True), "affiliate"),
        (deal("9", flags=("in-tank", "technical", "affiliate")), "affiliate technical in-tank"),
        (deal("9", volume=30_000), ""),
        (deal("9", volume=29_999, flags=("part-cargo",)), "volume"),
        (deal("9", volume=119_700, volume_unit="t"), ""),
        (deal("9", volume=119_701, volume_unit="t"), "volume"),
        (deal("9", port="Dahej"), "port"),
        (deal("9", flags=("off-spec", "disputed")), "off-spec"),
        (deal("9", flags=("interruptible",)), ""),
        (deal("9", volume=10, port="Dahej", flags=("off-spec",), adjustment="0"), ""),
        (deal("9", flags=("technical",), adjustment="0.1"), "technical"),
    ],
)
def test_exclusion(row, expected):
    (screened,) = run(row).rows
    assert " ".join(screened.reasons) == expected
    assert screened.status == ("excluded" if expected else "counted")


def test_who_counts_indications_and_views():
    assert reasons(bid("9", firm=False), view("9"), rules=SURVEY) == ["", ""]
    rows = bid("9", firm=False, period=CARGO_DAYS), view("9", period=CARGO_DAYS)
    assert reasons(*rows, rules=RANGE) == ["", "not-firm"]


@pytest.mark.parametrize(
    ("volume", "unit", "expected"),
    [
        (12_500, "t", ""),  # only 98,279 bbl, but tested in tonnes
        (99_000, "bbl", "volume"),  # 12,592 t, but tested in barrels
        (31_797, "t", ""),
        (31_798, "t", "volume"),  # the maximum is stated only in barrels
        (500_000, "GJ", "volume"),
    ],
)
def test_a_limit_in_two_units(volume, unit, expected):
    row = deal("65", period=CARGO_DAYS, volume=volume, volume_unit=unit)
    assert reasons(row, rules=RANGE) == [expected]


def test_a_series_without_ports_ignores_the_port():
    assert reasons(deal("65", period=CARGO_DAYS, port="Anywhere"), rules=RANGE) == [""]


def test_the_specification():
    limits = {"built": Limits(D(1990)), "wobbe": Limits(D(46), D(52))}
    rules = replace(VALUE, specification=limits, firm_supply_only=True)
    good = deal("9", built=1990, wobbe=52)
    bad = deal("9", built=1989), deal("9", wobbe="52.1"), deal("9", flags=("interruptible",))
    assert reasons(good, *bad, rules=rules) == ["", *["off-spec"] * 3]


def test_small_part_cargoes():
    rows = deal("9", volume=20_000, flags=("part-cargo",)), deal("9", volume=20_000)
    assert reasons(*rows, rules=replace(VALUE, small_part_cargoes=True)) == ["", "volume"]


def test_a_partial_delivery_counts_only_without_a_whole_one():
    rules = replace(RANGE, whole_delivery_first=True)
    partial, whole = deal("65", **days("02-15", "02-19")), deal("65", **days("02-03", "02-07"))
    assert reasons(partial, rules=rules) == [""]
    assert reasons(partial, whole, rules=rules) == ["outside-period", ""]
    assert reasons(partial, replace(whole, mismatch=True), rules=rules) == ["", "mismatch"]


def test_a_partial_delivery_never_counts_beside_the_whole_ones_that_it_would_free():
    rules = replace(RANGE, whole_delivery_first=True)
    rows = (
        offer("65.00", "11:00", seller="Bravo", period=CARGO_DAYS),
        deal("65.00", "12:00", seller="Bravo", **days("02-15", "02-19")),
        bid("65.10", "13:00", period=CARGO_DAYS),
    )
    assert reasons(*rows, rules=rules) == ["crossed", "outside-period", "crossed"]
