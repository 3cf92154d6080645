import csv
from collections import Counter
from datetime import date
from decimal import Decimal

import msgspec
import pytest

from assessments.prices.calculation import gather
from assessments.prices.reference_uses import reference_uses
from catalogue.calculated import front_months
from catalogue.selectors import catalogue_on
from methodology.graph import Dependants, Snapshot, calculate
from methodology.inputs import Reading
from methodology.periods import parse_period
from tests.commands import run, run_json
from tests.shared import shared_file

FRIDAY = date(2016, 12, 9)


def values(code, on=FRIDAY):
    return {row["period"]: row["value"] for row in run_json("calculate", code, "--on", on)}


def load(name):
    run("import_prices", shared_file(f"data/{name}-2016.csv"), "--series", name)


def test_the_catalogues_rules_give_the_exchanges_last_trading_days(db):
    catalogue = catalogue_on(FRIDAY)
    table = csv.DictReader(shared_file("data/futures-expiries.csv").read_text().splitlines())
    contracts = [row for row in table if "2013-01" <= row["contract_month"] <= "2026-12"]
    assert len(contracts) == 803
    for row in contracts:
        futures = catalogue.series[f"{row['commodity']}-futures"].futures
        found = futures.last_trading_day(
            row["contract_month"], catalogue.calendars[futures.calendar]
        )
        assert str(found) == row["last_trade"], row
    assert front_months(catalogue, "brent-futures", date(2016, 11, 30)) == ["2017-01"]
    assert front_months(catalogue, "brent-futures", date(2016, 12, 1), 2) == ["2017-02", "2017-03"]


@pytest.mark.parametrize(
    ("code", "months", "quarters"), [("oil-linked-311-10", 71, 21), ("longterm-des-japan", 70, 22)]
)
def test_the_periods_start_with_the_first_that_has_not_begun(db, code, months, quarters):
    labels = run_json("periods", code, "--on", FRIDAY)
    kinds = [parse_period(label).kind for label in labels]
    assert Counter(kinds) == {"month": months, "quarter": quarters, "season": 10, "year": 5}
    firsts = [labels[kinds.index(kind)] for kind in dict.fromkeys(kinds)]
    assert firsts == ["2017-01", "2017-Q1", "2017-SUM", "2017"]


def test_prices_on_the_real_brent_settlements(desk):
    load("brent-futures")
    curve = values("oil-linked-601-10.5")
    assert (curve["2017-04"], curve["2018-04"]) == ("5.309", "5.924")
    assert values("oil-linked-311-10.5")["2017-04"] == "5.343"
    assert (curve["2022-11"], curve["2021"]) == (None, None)  # the file has 36 contracts a day
    # 10% of January's final 50.47, February's 53.89 and March's 54.60.
    single = values("oil-linked-101-10")
    assert [single[f"2017-0{month}"] for month in (2, 3, 4)] == ["5.047", "5.389", "5.460"]
    assert single["2017-Q1"] == "5.089"  # (4.830 + 5.047 + 5.389) / 3
    assert values("longterm-des-japan")["2017-01"] == "7.313"  # 50.47 × 0.135 + 0.50

    catalogue = catalogue_on(FRIDAY)
    snapshot = gather(catalogue, ["oil-linked-101-10"], FRIDAY)
    results = calculate(snapshot)
    assert calculate(msgspec.json.decode(msgspec.json.encode(snapshot), type=Snapshot)) == results
    keys = snapshot.keys_of("brent-futures", "2017-01", date(2016, 11, 30))
    resting_on_it = {period for key in keys for _, period in Dependants(results).of(key)}
    assert resting_on_it == {"2017-02", "2017-Q1", "2017"}
    final = Reading(Decimal(60), "$/bbl", date(2016, 11, 30))
    corrected = calculate(snapshot.with_price("brent-futures", "2017-01", final.date, final))
    assert str(corrected["oil-linked-101-10"][1].value) == "6.000"
    uses = reference_uses(catalogue, snapshot, results, [], catalogue.calendars["england"])
    assert {use.stale for use in uses if use.period == "2016-12"} == {False}

    # With an earlier last trading day, January's final is that day's settlement.
    rule = catalogue.series["brent-futures"].futures
    moved = msgspec.structs.replace(rule, overrides={"2017-01": date(2016, 10, 31)})
    desk.change_catalogue("series", "brent-futures", futures=moved)
    assert values("oil-linked-101-10")["2017-02"] == "4.861"


def test_nothing_is_published_for_a_day_when_the_exchange_was_shut(desk):
    desk.import_prices(
        "henry-hub-futures,2016-11-23,2016-12,3.026", "henry-hub-futures,2016-11-24,2016-12,9"
    )
    assert values("longterm-fob-us-gulf", "2016-11-24")["2016-12"] == "6.480"  # × 1.15 + 3
    assert values("longterm-fob-us-gulf", "2016-11-25") == {}  # Thanksgiving was the 24th
    assert run_json("periods", "longterm-fob-us-gulf", "--on", "2016-11-25") == []
    assert len(values("longterm-des-japan", "2016-11-25")) == 107


def test_energy_futures_settled_on_days_when_shares_did_not_trade(desk):
    desk.import_prices(
        "henry-hub-futures,2012-10-25,2012-11,3",
        "henry-hub-futures,2012-10-29,2012-11,4",
        "henry-hub-futures,2018-12-05,2019-01,5",
        "henry-hub-futures,2025-01-09,2025-02,2",
    )
    # November 2012 expired in the hurricane, on Monday the 29th: October's third-last weekday.
    assert values("longterm-fob-us-gulf", "2012-10-31")["2012-11"] == "7.600"  # 4 × 1.15 + 3
    assert values("longterm-fob-us-gulf", "2018-12-06")["2019-01"] == "8.750"
    assert values("weekly-henry-hub", "2025-01-10")["2025-02"] == "2.000"


def test_an_older_settlement_is_named(desk):
    desk.import_prices(
        "henry-hub-futures,2016-10-03,2017-01,3", "henry-hub-futures,2016-12-09,2017-01,4"
    )
    first = run_json("calculate", "longterm-fob-us-gulf", "--on", FRIDAY)[0]
    assert (first["value"], first["note"]) == ("6.450", "Uses earlier settlements, of 2016-10-03")


def test_forward_gas_after_a_us_holiday(desk):
    desk.import_prices(
        "henry-hub-futures,2016-11-23,2016-12,3.026",
        "henry-hub-futures,2016-11-25,2016-12,3.085",
        "nbp,2016-11-24,2016-12,48",
        "nbp,2016-11-25,2016-12,60",
        "fx-gbpusd,2016-11-24,spot,1.25",
        "fx-gbpusd,2016-11-25,spot,2",
    )
    nbp, henry_hub = values("weekly-nbp", "2016-11-25"), values("weekly-henry-hub", "2016-11-25")
    assert list(nbp) == list(henry_hub) == ["2016-12", *(f"2017-0{n}" for n in range(1, 6))]
    assert (nbp["2016-12"], henry_hub["2016-12"]) == ("6.000", "3.026")
    assert values("weekly-nbp-henry-hub", "2016-11-25") == {"2016-12": "2.974"}


def test_each_hub_has_its_own_front_month(desk):
    # January's Henry Hub contract expired on the 28th.
    desk.import_prices(
        "henry-hub-futures,2016-12-29,2017-02,3.802",
        "nbp,2016-12-29,2017-01,52",
        "fx-gbpusd,2016-12-29,spot,1.25",
    )
    assert values("weekly-nbp-henry-hub", "2016-12-30") == {"2017-01": "2.698"}
