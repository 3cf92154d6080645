import csv
from datetime import UTC, date, datetime, time, timedelta
from itertools import pairwise

import holidays
import msgspec
import pytest

from methodology.calendars import Calendar
from methodology.closes import close_at
from methodology.errors import MethodologyError
from methodology.expiries import ExpiryRule, last_trading_day
from methodology.periods import parse_period, periods_on, published_periods
from methodology.rules import Close, PeriodRule
from tests.methodology.desk import FRONT_MONTHS, SURVEY, VALUE
from tests.shared import shared_file

day = date.fromisoformat
YEARS = range(2012, 2028)
ENGLAND = Calendar("England", 2012, 2027, dict(holidays.UK(subdiv="ENG", years=YEARS)))
US = Calendar("US", 2012, 2027, dict(holidays.financial_holidays("NYSE", years=YEARS)))


@pytest.mark.parametrize(
    ("rule", "on", "first", "last"),
    [
        (FRONT_MONTHS, "2017-01-13", "2017-02", "2017-03"),
        (FRONT_MONTHS, "2017-01-16", "2017-03", "2017-04"),
        (VALUE.periods, "2017-01-16", "2017-02-H2", "2017-04-H2"),
        (VALUE.periods, "2017-02-15", "2017-03-H1", "2017-05-H1"),
        (SURVEY.periods, "2017-02-15", "2017-03-H2", "2017-05-H1"),
        (SURVEY.periods, "2012-04-10", "2012-05-H1", "2012-06-H2"),
        (PeriodRule("months", 3, 5), "2012-12-03", "2013-03", "2013-05"),
        (PeriodRule("quarters", 1, 2), "2016-12-09", "2017-Q1", "2017-Q2"),
        (PeriodRule("seasons", 0, 1), "2017-03-31", "2016-WIN", "2017-SUM"),
        (PeriodRule("years", 1, 5), "2016-12-09", "2017", "2021"),
        (PeriodRule("window", 20, 40), "2017-01-10", *["2017-01-30/2017-02-19"] * 2),
    ],
)
def test_dated_examples(rule, on, first, last):
    periods = periods_on(rule, day(on))
    assert (periods[0].label, periods[-1].label) == (first, last)


@pytest.mark.parametrize(
    ("label", "split", "start", "middle", "end"),
    [
        ("2016-02-H2", 15, "2016-02-16", "2016-02-22", "2016-02-29"),
        ("2017-02-H1", 14, "2017-02-01", "2017-02-07", "2017-02-14"),
        ("2017-03-H1", 14, "2017-03-01", "2017-03-08", "2017-03-15"),
        ("2017-WIN", 15, "2017-10-01", "2017-12-30", "2018-03-31"),
    ],
)
def test_a_periods_days(label, split, start, middle, end):
    period = parse_period(label, february_split=split)
    assert (period.start, period.middle, period.end) == (day(start), day(middle), day(end))


@pytest.mark.parametrize(
    "label",
    ["", "2017-13", "2017-00", "2017-3", "2017-03-H3", "0000", "2017-02-19/2017-01-30", "2017\n"],
)
def test_bad_labels(label):
    with pytest.raises(MethodologyError, match="is not a period"):
        parse_period(label)


THIRTY_YEARS = [date(2005, 1, 1) + timedelta(n) for n in range(10_958)]


@pytest.mark.parametrize("split", [14, 15])
@pytest.mark.parametrize("kind", ["half-months", "months", "quarters", "seasons", "years"])
def test_periods_neither_overlap_nor_leave_gaps(kind, split):
    rule = PeriodRule(kind, 0, 6, february_split=split)
    for on in THIRTY_YEARS:
        periods = periods_on(rule, on)
        assert periods[0].start <= on <= periods[0].end
        assert all((after.start - before.end).days == 1 for before, after in pairwise(periods))


def test_the_front_months_always_have_both_halves():
    for on in THIRTY_YEARS:
        labels = [period.label for period in published_periods(VALUE, on)]
        assert len(labels) == 7
        assert {f"{month}-H{n}" for month in labels[5:] for n in (1, 2)} <= set(labels[:5])


def test_working_days_round_easter():
    thursday, tuesday = day("2017-04-13"), day("2017-04-18")
    assert ENGLAND.working_day_after(thursday) == tuesday
    assert ENGLAND.working_day_before(tuesday) == thursday
    assert ENGLAND.working_days(thursday, tuesday) == [thursday, tuesday]
    assert ENGLAND.add_working_days(thursday, 5) == day("2017-04-24")


def test_a_date_past_the_calendar_is_an_error():
    with pytest.raises(MethodologyError, match=r"England.*add the holidays of 2028"):
        ENGLAND.working_day_after(day("2027-12-31"))


LONDON = Close(time(16, 30), "Europe/London", "England")
NEW_YORK = Close(time(14, 30), "America/New_York", "US")


@pytest.mark.parametrize(
    ("close", "on", "utc"),
    [
        (Close(time(16, 30), "Asia/Singapore"), "2017-03-27", "2017-03-27 08:30"),
        (LONDON, "2017-03-27", "2017-03-24 16:30"),
        (LONDON, "2017-03-28", "2017-03-27 15:30"),
        (LONDON, "2017-10-30", "2017-10-27 15:30"),
        (LONDON, "2017-10-31", "2017-10-30 16:30"),
        (NEW_YORK, "2017-03-13", "2017-03-10 19:30"),
        (NEW_YORK, "2017-03-14", "2017-03-13 18:30"),
        (NEW_YORK, "2017-01-17", "2017-01-13 19:30"),
    ],
)
def test_closes_across_summer_time_and_holidays(close, on, utc):
    closes_at = close_at(close, day(on), {"England": ENGLAND, "US": US})
    assert closes_at == datetime.fromisoformat(utc).replace(tzinfo=UTC)
    assert closes_at.tzinfo is UTC


@pytest.mark.parametrize("close", [LONDON, Close(time(16), "Europe/Atlantis")])
def test_an_unknown_calendar_or_zone_is_named(close):
    with pytest.raises(MethodologyError, match=r"England|Atlantis"):
        close_at(close, day("2017-01-16"), {})


EXPIRIES = {
    "brent": {
        "kind": "changed",
        "from_month": "2016-03",
        "before": {"kind": "before-month", "days": 15, "business_days": 1, "step_back": True},
        "after": {"kind": "month-end", "months_before": 2, "not_eve_of": [[12, 25], [1, 1]]},
    },
    "gasoil": {"kind": "before-day", "day": 14, "business_days": 2},
    "wti": {
        "kind": "before-day",
        "day": 25,
        "business_days": 3,
        "months_before": 1,
        "step_back": True,
    },
    "henry-hub": {"kind": "month-end", "months_before": 1, "nth_last": 3},
    "heating-oil": {"kind": "month-end", "months_before": 1},
}


def test_the_exchanges_last_trading_days():
    rules = msgspec.convert(EXPIRIES, dict[str, ExpiryRule])
    table = csv.DictReader(shared_file("data/futures-expiries.csv").read_text().splitlines())
    contracts = [row for row in table if "2013-01" <= row["contract_month"] <= "2026-12"]
    assert len(contracts) == 803
    for row in contracts:
        calendar = ENGLAND if row["commodity"] in ("brent", "gasoil") else US
        found = last_trading_day(rules[row["commodity"]], row["contract_month"], calendar)
        assert found == day(row["last_trade"]), row
