from datetime import date, timedelta
from decimal import Decimal as D

import msgspec
import pytest
from msgspec.structs import replace

from catalogue.starting import new_rules, price_type_of, starting_values
from methodology.errors import MethodologyError
from methodology.inputs import Decision, Window
from methodology.periods import published_periods
from methodology.rules import PeriodRule, Size
from methodology.units import convert_price, places, price_unit
from tests.methodology import desk
from tests.methodology.desk import FRIDAY, TODAY, at, reading, reasons, result

JANUARY = "2017-01"
CLOSE = at("17:00")
LOOKING_BACK = Window(
    CLOSE - timedelta(3), CLOSE, CLOSE, "Asia/Singapore", looks_back_to=CLOSE - timedelta(130)
)


def in_january(maker):
    return lambda *args, **fields: maker(*args, period=JANUARY, **fields)


deal, bid, offer = map(in_january, (desk.deal, desk.bid, desk.offer))


def rules_of(price_type, **fields):
    return new_rules(price_type, "EUR/tonne", periods=PeriodRule("months", 0, 0), **fields)


def priced(price_type, *rows, sizes=(), origin="", **fields):
    rules = rules_of(price_type, sizes=sizes, origin=origin)
    window = LOOKING_BACK if rules.look_back_days else replace(LOOKING_BACK, looks_back_to=None)
    return result(*rows, rules=rules, period=JANUARY, window=window, **fields)


def settled(price, day, buyer, seller="maker", **fields):
    return deal(price, time=at("12:00", date(2017, 1, day)), buyer=buyer, seller=seller, **fields)


def test_a_spot_close_takes_the_last_hour_then_the_quotes_then_the_last_deal():
    early = [deal("1000", "10:00"), deal("1004", "15:59")]
    quotes = [bid("1001", "16:10"), offer("1009", "16:10")]
    closing = [deal("1006", "16:00"), deal("1003", "17:00")]
    assert priced("spot-close", *early, *quotes, *closing) == "1004.50 1003.00..1006.00 T"
    assert priced("spot-close", *early, *quotes) == "1005.00 1001.00..1009.00 B"
    assert priced("spot-close", *early, quotes[0]) == "1004.00 1004.00..1004.00 T"
    before = {JANUARY: reading("990", "€/t", low="985", high="995")}
    assert priced("spot-close", previous=before) == "990.00 985.00..995.00 F?"


def test_an_index_weights_by_volume_and_has_no_fallback():
    deals = [deal("1000", volume=100), deal("1010", volume=300), deal("1020", volume=5)]
    sizes = (Size("t", D(50), D(500)),)
    assert priced("index", *deals, offer("990"), sizes=sizes) == "1007.50 T"
    before = {JANUARY: reading("990", "€/t")}
    assert priced("index", bid("995"), offer("999"), previous=before) == "n/a"


@pytest.mark.parametrize("price_type", ["index", "contract-reference"])
def test_a_reporter_cannot_type_a_figure_that_needs_evidence(price_type):
    with pytest.raises(MethodologyError, match="evidence alone"):
        priced(price_type, decisions={JANUARY: Decision(D(1000), "F", "It feels right")})


def test_a_contract_reference_waits_for_two_confirmed_agreements():
    first = settled("1000", 3, "one")
    assert priced("contract-reference", first) == "n/a"
    assert priced("contract-reference", first, settled("1000", 9, "two", confirmed=False)) == "n/a"
    assert priced("contract-reference", first, settled("1010", 9, "one")) == "n/a"
    assert priced("contract-reference", first, settled("1000", 9, "two")) == "1000.00 T"
    assert priced("contract-reference", first, settled("1010", 9, "two")) == "1005.00 T?"


def test_a_contract_reference_is_revised_only_by_two_more():
    agreed = [settled("1000", 3, "one"), settled("1000", 4, "two"), settled("1100", 10, "one")]
    assert priced("contract-reference", *agreed) == "1000.00 T"
    assert priced("contract-reference", *agreed, settled("1100", 16, "three")) == "1100.00 T"


def test_a_contract_assessment_stands_until_a_later_settlement():
    first = [settled("1000", 3, "one"), settled("1020", 3, "two")]
    assert priced("contract-assessment", *first) == "1010.00 1000.00..1020.00 T"
    assert priced("contract-assessment", *first, settled("1100", 16, "one")) == (
        "1100.00 1100.00..1100.00 T"
    )
    published = reading("990", "€/t", low="980", high="1000")
    assert priced("contract-assessment", last={JANUARY: published}) == "990.00 980.00..1000.00 F"
    december = {"2016-12": published}
    assert priced("contract-assessment", previous=december) == "990.00 980.00..1000.00 F?"


def test_only_a_new_settlement_can_jump():
    rows = [settled("800", 3, "one"), settled("800", 16, "two")]
    fields = {"rules": rules_of("contract-assessment"), "window": LOOKING_BACK}
    assert reasons(*rows, last={JANUARY: reading("1000", "€/t")}, **fields) == ["", "jump"]


def test_a_list_price_is_the_latest_posting():
    old = offer("1200", time=at("09:00", date(2017, 1, 2)), firm=False)
    new = offer("1250", time=at("09:00", FRIDAY))
    assert priced("list-price", old, deal("1100"), origin="Its website") == "1200.00 B"
    assert priced("list-price", old, new, origin="Its website") == "1250.00 B"
    assert priced("list-price", replace(new, withdrawn=at("10:00")), origin="A letter") == "n/a"
    december = {"2016-12": reading("1180", "€/t")}
    assert priced("list-price", previous=december, origin="A letter") == "1180.00 B"


def test_every_type_starts_with_working_rules_and_its_mark():
    types = starting_values().price_types
    made = {code: new_rules(code, "USc/lb", origin="A letter") for code in types}
    assert {code: price_type_of(rules) for code, rules in made.items()} == types
    marks = {code: rules.mark for code, rules in made.items() if rules.mark}
    assert marks == {"weekly-spot-range": "+", "spot-close": "*"}
    assert made["survey"].thresholds == desk.THRESHOLDS
    quarterly = new_rules("contract-reference", "$/t", periods=PeriodRule("quarters", 0, 1))
    assert [each.label for each in published_periods(quarterly, TODAY)] == ["2017-Q1", "2017-Q2"]


@pytest.mark.parametrize(
    ("price_type", "fields", "message"),
    [
        ("list-price", {}, "needs its origin"),
        ("survey", {"settles_derivatives": True}, "the reason why it has none"),
        ("contract-reference", {"periods": PeriodRule("window", 0, 9)}, "months or quarters"),
        ("spot-close", {"closing_minutes": 0}, "closing minutes"),
    ],
)
def test_incomplete_rules_are_refused(price_type, fields, message):
    with pytest.raises(msgspec.ValidationError, match=message):
        new_rules(price_type, "$/t", **fields)


def test_a_chemical_has_its_units():
    assert [price_unit(each) for each in ("RMB per tonne", "yen/kg")] == ["CNY/t", "JPY/kg"]
    assert convert_price(D(7000), "CNY/t", "$/kg", rates={"CNY": D("0.145")}) == D("1.015")
    assert convert_price(D(1000), "$/t", "USc/lb") == D("45.359237")
    assert [places(each) for each in ("CNY/t", "USc/lb", "$/CNY")] == [2, 2, 6]
