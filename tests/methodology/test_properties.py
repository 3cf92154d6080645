from datetime import timedelta
from decimal import Decimal as D
from random import Random

import msgspec
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from methodology.assess import assess
from methodology.inputs import Inputs
from methodology.reasons import REASONS
from tests.methodology.desk import MAR1, MAR2, SURVEY, VALUE, at, inputs, reading, row, run

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=250,
    suppress_health_check=[HealthCheck.too_slow],
)
METHODS = st.sampled_from([VALUE, SURVEY, replace(VALUE, method="range")])
COMPANIES = ["company-a", "company-b", "company-c", "company-d"]
HISTORY = {"previous": {MAR1: reading("9"), MAR2: reading("9.2")}}


def busy_day(seed):
    """Rows at distinct times, crowded into few companies and prices so that they collide."""
    random = Random(seed)
    pick = random.choice
    return [
        row(
            pick(["deal", "deal", "bid", "bid", "offer", "offer", "view"]),
            pick(["7", "8.4", "8.9", "8.955", "9", "9", "9.05", "9.101", "9.2", "9.7"]),
            time=at("06:00") + timedelta(minutes=minute),
            period=pick([MAR1, MAR1, MAR2, "2017-03"]),
            withdrawn=pick([None, None, None, at("06:30") + timedelta(minutes=minute)]),
            **{role: pick(COMPANIES) for role in ("source", "buyer", "seller")},
            **{name: random.random() > 0.15 for name in ("firm", "confirmed", "verified")},
            mismatch=random.random() < 0.05,
        )
        for minute in random.sample(range(650), random.randrange(20))
    ]


DAYS = st.integers(0, 2**32).map(busy_day)


@seeded
@given(DAYS)
def test_the_value_never_lies_outside_the_firm_quotes(rows):
    outcome = run(*rows, **HISTORY)
    found = {value.period: value.value for value in outcome.values}
    for quote, screened in zip(rows, outcome.rows, strict=True):
        for period in screened.periods if screened.standing else ():
            room = found[period] - quote.price
            assert room >= D(0) if quote.kind == "bid" else room <= D(0)


@seeded
@given(DAYS, METHODS, st.integers())
def test_rows_with_distinct_times_can_be_recorded_in_any_order(rows, rules, seed):
    def summary(order):
        renumbered = [replace(one, id=number) for number, one in enumerate(order)]
        outcome = run(*renumbered, rules=rules, **HISTORY)
        screened = zip(order, outcome.rows, strict=True)
        return (
            {one.id: replace(result, row=0) for one, result in screened},
            [replace(value, workings=()) for value in outcome.values],
        )

    assert summary(rows) == summary(Random(seed).sample(rows, len(rows)))


@seeded
@given(DAYS, METHODS)
def test_an_excluded_row_that_ends_no_quote_changes_nothing(rows, rules):
    before = run(*rows, rules=rules, **HISTORY)
    kept = [result for result in before.rows if result.status != "excluded" or result.ends_quote]
    ids = {result.row for result in kept}
    after = run(*(one for one in rows if one.id in ids), rules=rules, **HISTORY)
    assert (after.values, list(after.rows)) == (before.values, kept)


@seeded
@given(DAYS, METHODS)
def test_excluding_every_held_row_settles_the_day_as_proposed(rows, rules):
    before = run(*rows, rules=rules, **HISTORY)
    held = {result.row for result in before.rows if result.status == "held"}
    after = run(*(replace(one, ruled_out=one.id in held) for one in rows), rules=rules, **HISTORY)
    assert after.values == before.values
    assert all(result.status != "held" for result in after.rows)


@seeded
@given(DAYS, METHODS)
def test_an_outcome_replays_explains_itself_and_names_no_company(rows, rules):
    frozen = inputs(*rows, rules=rules, **HISTORY)
    outcome = assess(frozen)
    text = msgspec.json.encode(outcome)
    thawed = msgspec.json.decode(msgspec.json.encode(frozen), type=Inputs)
    assert msgspec.json.encode(assess(thawed)) == text
    assert b"company-" not in text
    assert all(value.workings and value.judgement == bool(value.reason) for value in outcome.values)
    assert {reason for result in outcome.rows for reason in result.reasons} <= REASONS.keys()
