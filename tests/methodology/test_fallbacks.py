from msgspec.structs import replace

from tests.methodology.desk import (
    APR1,
    APR2,
    FEB2,
    MAR1,
    MAR2,
    MONTHLY,
    VALUE,
    at,
    bid,
    brief,
    deal,
    offer,
    reading,
    reasons,
    result,
    spot,
    spread,
    values,
)

FOLLOWER = replace(VALUE, related="japan")
RELATED = {
    "rules": FOLLOWER,
    "related": {MAR1: reading("9.5")},
    "related_previous": {MAR1: reading("9.2")},
    "previous": {MAR1: reading("9")},
}


def test_the_order_of_the_fallbacks():
    rows = [deal("8.7", period=FEB2), spread("0.4", basis="hub")]
    known = RELATED | {"bases": {"hub": reading("9")}, "netbacks": {MAR1: reading("8.8")}}
    assert result(*rows, **known) == "9.400 S?"
    assert result(rows[0], **known) == "9.300 S?"
    known["related_previous"] = {}
    assert result(rows[0], **known) == "8.800 S?"
    known["netbacks"] = {}
    assert result(rows[0], **known) == "8.700 I?"
    assert result(**known) == "9.000 F?"
    known["previous"] = {}
    assert result(**known) == "n/a?"


def test_a_spread_prefers_todays_value_and_leans_on_it():
    row, stored = spread("-0.2", basis="japan:2017-03"), {"japan:2017-03": reading("9")}
    today = values(row, bases=stored, bases_today={"japan:2017-03": reading("9.5")})
    assert brief(today[MAR1]) == "9.300 S?"
    assert (today[MAR1].leans_on, values(row, bases=stored)[MAR1].leans_on) == (("japan",), ())


def test_the_latest_spread_not_withdrawn_is_taken():
    rows = [spread("0.2", "11:00", basis="hub"), spread("0.1", "10:00", basis="hub")]
    rows.append(spread("0.3", basis="hub", withdrawn=at("13:00")))
    assert result(*rows, bases={"hub": reading("9")}) == "9.200 S?"
    assert result(*rows, deal("9"), bases={"hub": reading("9")}) == "9.000 T"


def test_a_spread_to_another_period_of_the_series():
    row = spread("0.25", basis=f"here:{APR1}")
    stored = {"bases": {f"here:{APR1}": reading("8")}}
    assert result(row, deal("9", period=APR1), **stored) == "9.250 S?"
    assert result(row, **stored) == "8.250 S?"
    assert reasons(row, spread("0.1")) == ["no-basis"] * 2
    to_month = spread("0.25", basis="here:2017-04")
    assert result(to_month, deal("9", period=APR1), deal("8", period=APR2)) == "8.750 S?"


def test_a_half_follows_the_related_month_and_its_month_leans_too():
    month = {"related": {"2017-03": reading("9.6")}, "related_previous": {"2017-03": reading("9")}}
    found = values(deal("9", period=MAR2), **RELATED | month)
    assert (brief(found[MAR1]), brief(found["2017-03"])) == ("9.600 S?", "9.300 T?")
    assert found["2017-03"].leans_on == ("japan",)


def test_a_month_follows_the_related_halves():
    found = result(
        rules=replace(MONTHLY, related="japan"),
        period="2017-03",
        related={MAR1: reading("9.5"), MAR2: reading("9.3")},
        related_previous={MAR1: reading("9"), MAR2: reading("9")},
        previous={"2017-03": reading("8")},
    )
    assert found == "8.400 S?"


def test_a_related_hub_converts_at_each_days_own_rate():
    found = result(
        rules=replace(MONTHLY, related="nbp"),
        period="2017-03",
        related={"2017-03": reading("52", "p/th")},  # 6.50
        related_previous={"2017-03": reading("50", "p/th")},  # 6.00
        previous={"2017-03": reading("7")},
        curves={"GBP": spot("1.25")},
        previous_curves={"GBP": spot("1.2")},
    )
    assert found == "7.500 S?"


def test_a_lone_quote_bounds_the_fallback():
    assert result(bid("9.3"), **RELATED) == "9.300 S?"
    assert result(bid("9.4"), **RELATED) == "9.400 B?"
    assert result(offer("9.2"), **RELATED) == "9.200 B?"
    assert result(offer("9.4"), **RELATED) == "9.300 S?"


def test_interpolation_goes_by_middle_days():
    # 22 February to 8 April is 45 days; the halves of March are 14 and 29 days along.
    found = values(deal("9", period=FEB2), deal("8.55", period=APR1))
    assert [brief(found[half]) for half in (MAR1, MAR2)] == ["8.860 I?", "8.710 I?"]
    assert "2017-02-H2 at 9.000" in found[MAR1].reason


def test_extrapolation_keeps_the_previous_differential():
    found = values(deal("9"), previous={FEB2: reading("9.5"), MAR1: reading("9.2")})
    assert [brief(found[half]) for half in (FEB2, APR2)] == ["9.300 I?", "9.000 I?"]


def test_only_t_and_b_values_are_neighbours():
    assert result(period=MAR2, **RELATED) == "9.000 F?"
    assert result(deal("9", period=FEB2), bid("9.5"), period=MAR2) == "9.500 I?"
    assert result(deal("9", period=FEB2), bid("8.5"), period=MAR2) == "9.000 I?"


def test_fundamentals_start_from_the_last_value_or_the_nearest():
    previous = {MAR2: reading("8.5"), APR1: reading("8"), "2017-04": reading("7")}
    found = values(previous=previous, last={MAR1: reading("9")})
    assert [brief(found[half]) for half in (MAR1, APR2)] == ["9.000 F?", "8.000 F?"]
