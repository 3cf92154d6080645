from decimal import ROUND_DOWN, localcontext
from decimal import Decimal as D

import pytest

from methodology import units
from methodology.errors import MethodologyError
from methodology.numbers import mean, median, plain, round_price
from methodology.rules import Fuel
from tests.methodology.desk import LNG, deal, result


@pytest.mark.parametrize(
    ("value", "places", "text"),
    [
        ("8.9285", 3, "8.929"),
        ("-8.9285", 3, "-8.929"),
        ("-0.0004", 3, "0.000"),
        ("62000.5", 0, "62001"),
        ("6.2E+4", 0, "62000"),
        ("0.000499999999999999999999999999999999", 3, "0.000"),
    ],
)
def test_rounding(value, places, text):
    assert str(round_price(D(value), places)) == text


def test_plain_keeps_digits_and_has_no_exponent():
    assert [plain(D(x)) for x in ("1E+3", "1E-7", "9.50", "-0.0")] == [
        "1000",
        "0.0000001",
        "9.50",
        "0.0",
    ]


def test_median_and_the_mean_of_nothing():
    assert median(map(D, (9, 1, 2))) == 2
    assert median(map(D, (9, 1, 2, 3))) == D("2.5")
    for average in (mean, median):
        with pytest.raises(MethodologyError):
            average([])


def test_the_callers_context_changes_nothing():
    with localcontext(prec=2, rounding=ROUND_DOWN):
        assert round_price(mean([D("8.900"), D("8.955")]), 3) == D("8.928")
        assert units.convert_price(D("65.52"), "$/bbl", "USc/gal") == 156
        assert result(deal("8.9"), deal("8.945", adjustment="0.01")) == "8.928 T"


@pytest.mark.parametrize(
    ("text", "name", "places", "currency"),
    [
        ("usd/mmbtu", "$/MMBtu", 3, "USD"),
        ("Dollars per Million Btu", "$/MMBtu", 3, "USD"),
        ("EUR/MWh", "€/MWh", 3, "EUR"),
        ("pence per therm", "p/th", 3, "GBP"),
        ("GBp/therm", "p/th", 3, "GBP"),
        ("AUD/GJ", "A$/GJ", 3, "AUD"),
        ("USD / MT", "$/t", 2, "USD"),
        ("Dollars per Barrel", "$/bbl", 2, "USD"),
        ("US cents/gal", "USc/gal", 2, "USD"),
        ("$/gal", "$/gal", 4, "USD"),
        ("$/day", "$/day", 0, "USD"),
        ("usd/eur", "$/EUR", 6, "USD"),
    ],
)
def test_price_units(text, name, places, currency):
    assert units.price_unit(text) == units.price_unit(name) == name
    assert (units.places(name), units.currency(name)) == (places, currency)


def test_volume_units_and_unknown_units():
    assert [*map(units.volume_unit, ("cbm", "M³", "mt", "tbtu"))] == ["m3", "m3", "t", "TBtu"]
    assert units.price_unit("%") == "%"
    with pytest.raises(MethodologyError, match=r"groats/kg.*MMBtu"):
        units.price_unit("groats/kg")
    with pytest.raises(MethodologyError, match=r"sacks.*m3"):
        units.volume_unit("sacks")


@pytest.mark.parametrize(
    ("value", "one", "other", "fuel", "answer"),
    [
        ("50", "p/th", "$/MMBtu", Fuel(), "6.25"),
        ("20", "€/MWh", "$/MMBtu", Fuel(), "6.447562"),
        ("10", "A$/GJ", "$/MMBtu", Fuel(), "7.91292"),
        ("29.3071", "p/th", "€/MWh", Fuel(), "11.363636"),
        ("1.56", "$/gal", "$/bbl", Fuel(), "65.52"),
        ("460", "$/t", "$/MMBtu", LNG, "9"),
        ("20", "€/MWh", "$/t", Fuel(mwh_per_tonne=D("11.86")), "260.92"),
    ],
)
def test_price_conversions(value, one, other, fuel, answer):
    rates = {"GBP": D("1.25"), "EUR": D("1.1"), "AUD": D("0.75")}
    converted = units.convert_price(D(value), one, other, fuel=fuel, rates=rates)
    assert round_price(converted, 6) == D(answer)


@pytest.mark.parametrize("unit", ["$/bbl", "$/day", "%"])
def test_what_is_no_gas_price_does_not_become_one(unit):
    assert not units.convertible(unit, "$/MMBtu", LNG)
    with pytest.raises(MethodologyError, match="cannot be converted"):
        units.convert_price(D(1), unit, "$/MMBtu", fuel=LNG)


def test_a_missing_rate_is_named():
    with pytest.raises(MethodologyError, match="EUR"):
        units.convert_price(D(1), "€/MWh", "$/MMBtu")


def test_volume_conversions():
    assert units.convert_volume(D("3.45"), "TBtu", "m3", fuel=LNG) == 150_000
    assert units.convert_volume(D(45_000), "t", "MMBtu", fuel=LNG) == 2_300_000
    assert units.convert_volume(D(1), "TJ", "GJ") == 1000
    with pytest.raises(MethodologyError):
        units.convert_volume(D(1), "t", "m3")
