from decimal import Decimal as D

import pytest

from methodology.errors import MethodologyError
from methodology.inputs import Decision
from tests.methodology.desk import (
    APR1,
    CARGO_DAYS,
    MAR1,
    MAR2,
    RANGE,
    SURVEY,
    bid,
    brief,
    deal,
    offer,
    result,
    run,
    spread,
    values,
)

MARKET = bid("9"), offer("9.1")


def decide(value, key="B", reason="A tight market.", ends=()):
    return Decision(value and D(value), key, reason, *map(D, ends))


def test_other_periods_follow_a_decision_and_the_proposals_do_not():
    rows = *MARKET, spread("0.5", period=APR1, basis=f"here:{MAR1}")
    outcome = run(*rows, decisions={MAR1: decide("9.1")})
    assert outcome.proposals == run(*rows).values
    found = {value.period: brief(value) for value in outcome.values}
    assert [found[p] for p in (MAR1, MAR2, "2017-03")] == ["9.100 B?", "9.100 I?", "9.100 B?"]
    assert found[APR1] == "9.600 S?"
    assert [value.period for value in outcome.values if value.moved] == [MAR1]


def test_agreeing_with_the_proposal_only_replaces_the_reason():
    value = values(*MARKET, decisions={MAR1: decide("9.05")})[MAR1]
    assert (brief(value), value.moved, value.reason) == ("9.050 B", False, "A tight market.")
    lone = bid("9"), bid("9.5", period=MAR2)
    assert result(*lone, decisions={MAR2: decide("9.5")}) == result(*lone)


def test_a_period_can_be_left_unassessed_or_given_a_value():
    assert result(*MARKET, decisions={MAR1: decide(None, None)}, period="2017-03") == "n/a?"
    assert result(decisions={MAR1: decide("0", "F")}) == "0.000 F?"


@pytest.mark.parametrize(
    ("period", "decision", "cause"),
    [
        ("2017-05-H1", decide("9"), "not assessed"),
        ("2017-03", decide("9"), "mean of its halves"),
        (MAR1, decide("9", reason=" "), "reason"),
        (MAR1, decide("9.0501"), "3 decimal places"),
        (MAR1, decide("NaN"), "not a price"),
        (MAR1, decide("8.999"), "below the best firm bid, 9"),
        (MAR1, decide("9.101", "F"), "above the best firm offer, 9.1"),
        (MAR1, decide("9", "T"), "counted deal"),
        (MAR2, decide("9", "B"), "counted bid or offer"),
        (MAR1, decide("9", None), "needs a key"),
        (MAR1, decide("9.05", ends=("9", "9.1")), "no low or high"),
    ],
)
def test_refusals(period, decision, cause):
    with pytest.raises(MethodologyError, match=f"^{period}: .*{cause}"):
        run(*MARKET, decisions={period: decision})


def test_a_survey_outside_the_quotes_moves_only_towards_them():
    rows = bid("10"), deal("9.8")  # 9.900
    assert result(*rows, rules=SURVEY, decisions={MAR1: decide("9.95")}) == "9.950 B?"
    with pytest.raises(MethodologyError, match="below the best firm bid"):
        run(*rows, rules=SURVEY, decisions={MAR1: decide("9.85")})


def test_deciding_a_range():
    def ranged(decision):
        rows = bid("65", period=CARGO_DAYS), offer("65.4", period=CARGO_DAYS)
        return result(*rows, rules=RANGE, period=CARGO_DAYS, decisions={CARGO_DAYS: decision})

    assert ranged(decide("65.3", ends=("65.2", "65.4"))) == "65.30 65.20..65.40 B?"
    assert ranged(decide("65.3")) == "65.30 65.10..65.50 B?"
    with pytest.raises(MethodologyError, match=r"midpoint, 65\.30"):
        ranged(decide("65.25", ends=("65.2", "65.4")))
