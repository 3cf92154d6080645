from decimal import Decimal as D

import pytest

from methodology.inputs import CurvePoints
from tests.methodology.desk import (
    APR1,
    APR2,
    MAR1,
    MAR2,
    RANGE,
    TODAY,
    days,
    deal,
    reading,
    run,
    spot,
)

MARKET = {
    "curves": {"EUR": spot("1.1"), "GBP": spot("1.25")},
    "bases": {"nbp:2017-03": reading("50", "p/th"), "brent": reading("56", "$/bbl")},
    "bases_today": {"nbp:2017-03": reading("60", "p/th")},
}


@pytest.mark.parametrize(
    ("row", "price"),
    [
        (deal("20", unit="€/MWh"), "6.447562"),
        (deal("20", unit="€/MWh", dollar_price="6.5"), "6.5"),
        (deal("-0.40", basis="nbp:2017-03"), "5.85"),
        (deal("2", unit="p/th", basis="nbp:2017-03"), "6.5"),
        (deal("13.5", unit="%", basis="brent"), "7.56"),
        (deal("96", unit="%", basis="nbp:2017-03"), "6"),
        (deal("9", port="OITA"), "9.05"),
        (deal("9", port="tokyo bay"), "9"),
        (deal("50", unit="p/th", port="Oita", adjustment="-0.2"), "6.1"),
    ],
)
def test_normalised_price(row, price):
    (screened,) = run(row, **MARKET).rows
    assert (screened.status, screened.price) == ("counted", D(price))
    assert (screened.steps[0].value, screened.steps[-1].value) == (row.price, D(price))
    assert screened.normalised == (row.adjustment is not None)


def test_a_percentage_of_oil_in_an_oil_series_stays_by_the_barrel():
    row = deal("110", unit="%", basis="brent", period="2017-02-H1")
    assert run(row, rules=RANGE, **MARKET).rows[0].price == D("61.6")


def test_a_basis_converts_at_its_own_periods_rate():
    curve = CurvePoints(TODAY, {"spot": D("1.000"), "3M": D("1.090")})  # 0.001 a day
    outcome = run(
        deal("0", basis="nbp:2017-03"),  # days 44 to 74
        deal("50", unit="p/th", **days("03-01", "03-02")),  # March H1 is days 44 to 58
        bases=MARKET["bases"],
        curves={"GBP": curve},
    )
    assert [row.price for row in outcome.rows] == [D("5.295"), D("5.255")]


@pytest.mark.parametrize(
    "fields",
    [
        {"basis": "ttf:2017-03"},
        {"unit": "A$/GJ"},
        {"unit": "%"},
        {"unit": "$/day"},
        {"basis": "brent"},
        {"basis": "ttf:2017-03", "admitted": ("no-basis",)},
    ],
)
def test_a_row_that_cannot_be_priced_is_held(fields):
    (row,) = run(deal("1", **fields), **MARKET).rows
    assert (row.status, row.reasons, row.price) == ("held", ("no-basis",), None)
    assert not row.admissible


@pytest.mark.parametrize(
    ("fields", "periods"),
    [
        (days("03-14", "03-17"), (MAR1,)),
        (days("03-14", "03-18"), (MAR2,)),
        (days("04-01", "04-30"), (APR1, APR2)),
        (days("04-01", "04-29"), (APR1,)),
        ({"period": "2017-04"}, (APR1, APR2)),
        ({"period": "2017-02"}, ("2017-02-H2",)),
        ({"period": APR1, **days("03-01", "03-02")}, (MAR1,)),
        ({"period": APR1, "adjustment": "0", **days("02-01", "02-02")}, (APR1,)),
    ],
)
def test_the_periods_of_a_delivery(fields, periods):
    assert run(deal("9", **fields)).rows[0].periods == periods
