"""Dates are from the methodology pages, the holiday files, or a wall calendar."""

import csv
import json
from datetime import date, timedelta

import pytest
from msgspec.structs import replace

from assessments.day import Day
from catalogue.selectors import catalogue_on
from catalogue.timetable import edition_dates, issue_dates, periods_published, series_due
from common.refusals import Refusal
from methodology.schedules import Gap
from tests.desk import utc
from tests.shared import shared_file

pytestmark = pytest.mark.usefixtures("db")
on = date.fromisoformat


def issues(report, start, end):
    return [f"{day:%m-%d}" for day in issue_dates(report, on(start), on(end))]


def periods(series, day):
    catalogue = catalogue_on(on(day))
    return [each.label for each in periods_published(catalogue, catalogue.series[series], on(day))]


def english_holidays():
    listed = json.loads(shared_file("data/uk-bank-holidays.json").read_text())
    return {on(event["date"]) for event in listed["england-and-wales"]["events"]}


def singapore_holidays():
    with shared_file("data/singapore-holidays.csv").open(encoding="utf-8-sig") as file:
        return {on(row["date"]) for row in csv.DictReader(file)}


def weekdays(first_year, last_year):
    start, end = date(first_year, 1, 1), date(last_year, 12, 31)
    days = (start + timedelta(n) for n in range((end - start).days + 1))
    return [day for day in days if day.weekday() < 5]


def test_the_survey_and_the_contracts_follow_the_english_holiday_list():
    holidays = english_holidays()
    days = weekdays(min(holidays).year, max(holidays).year)
    working = [day for day in days if day not in holidays]
    assert issue_dates("lng-survey", days[0], days[-1]) == working
    firsts = {(day.year, day.month): day for day in reversed(working)}
    assert issue_dates("gas-contracts", days[0], days[-1]) == sorted(firsts.values())


def test_the_survey_has_an_edition_unless_both_countries_are_on_holiday():
    both = english_holidays() & singapore_holidays()
    days = weekdays(2025, 2025)  # the year that the Singapore file lists
    assert edition_dates("lng-survey", days[0], days[-1]) == [d for d in days if d not in both]


@pytest.mark.parametrize(
    ("report", "start", "end", "expected"),
    [
        ("lng-weekly", "2017-07-28", "2017-09-01", ["07-28", "08-04", "08-18", "09-01"]),
        ("lng-weekly", "2025-08-01", "2025-08-31", ["08-01", "08-15"]),
        ("lng-weekly", "2017-04-07", "2017-04-21", ["04-07", "04-13", "04-21"]),  # Good Friday
        ("lng-weekly", "2016-12-17", "2017-01-07", ["12-23", "01-06"]),
        ("lng-weekly", "2020-12-19", "2021-01-09", ["12-24", "01-08"]),  # 1 January never moves
        ("lng-weekly", "2025-12-20", "2026-01-10", ["12-24", "01-09"]),  # Boxing Day, by two days
        ("lng-weekly", "2019-12-21", "2020-01-11", ["12-27", "01-10"]),
        ("lng-weekly", "2018-12-22", "2019-01-05", ["01-04"]),
        ("lng-weekly", "2022-05-28", "2022-06-04", ["06-01"]),  # the Jubilee
        ("jet-weekly", "2012-05-29", "2012-06-12", ["05-29", "06-05", "06-12"]),  # a holiday stays
        ("jet-weekly", "2016-12-14", "2017-01-11", ["12-20", "01-10"]),
    ],
)
def test_weekly_issue_dates(report, start, end, expected):
    assert issues(report, start, end) == expected


def test_jet_misses_two_tuesdays_a_winter_and_keeps_fifty_a_year(desk):
    for year in range(2012, 2031):
        found = issue_dates("jet-weekly", date(year, 1, 1), date(year, 12, 31))
        assert len(found) >= 50
        assert {day.weekday() for day in found} == {1}
        assert len(issues("jet-weekly", f"{year}-12-10", f"{year + 1}-01-20")) == 6 - 2
    schedule = catalogue_on(date.max).reports["jet-weekly"].schedule
    longer = replace(schedule, gaps=(Gap("12-17", "01-06"),))
    with pytest.raises(Refusal, match="at least 50 a year"):
        desk.change_catalogue("reports", "jet-weekly", schedule=longer)


@pytest.mark.parametrize(
    ("series", "day", "expected"),
    [
        (
            "survey-des-india",
            "2012-04-10",
            ["2012-05-H1", "2012-05-H2", "2012-06-H1", "2012-06-H2"],
        ),
        ("survey-swap-northeast-asia", "2012-12-03", ["2013-03", "2013-04", "2013-05"]),
        ("survey-des-italy", "2017-02-14", ["2017-03-H1", "2017-03-H2"]),
        ("survey-des-italy", "2017-02-15", ["2017-03-H2", "2017-04-H1"]),
        ("survey-des-india", "2017-08-09", []),  # National Day
        ("survey-des-italy", "2017-08-28", []),  # an English holiday
        ("gas-victoria", "2017-03-31", ["2017-04"]),
        ("gas-victoria", "2017-03-30", []),
        ("gas-victoria", "2017-01-26", []),
        ("gas-victoria", "2017-08-31", ["2017-09"]),  # Singapore is shut on Friday 1 September
        ("lng-truck-northwest-europe", "2022-06-01", ["2022-07"]),  # the Jubilee
        ("jet-cif-nwe", "2017-01-17", ["2017-01-22/2017-02-01"]),
    ],
)
def test_periods_in_an_edition(series, day, expected):
    assert periods(series, day) == expected


def test_an_english_holiday_keeps_asia_and_the_freight():
    catalogue = catalogue_on(date.max)
    due = set(series_due(catalogue, catalogue.reports["lng-survey"], on("2017-08-28")))
    assert {"survey-des-china", "survey-freight-bonny-tokyo", "survey-fob-australia"} <= due
    assert not {"survey-des-iberia", "survey-fob-atlantic", "gas-victoria"} & due


def test_weekly_windows():
    def window(code, day):
        found = Day(on(day), utc(f"{day} 23:00"))
        return found.windows.of(found.series[code], on(day))

    gas = window("gas-victoria", "2017-01-20")
    assert gas.opens_after < utc("2017-01-15 16:00") <= gas.opens_after + timedelta(seconds=1)
    assert gas.closes_at == utc("2017-01-20 07:00")
    trucks = window("lng-truck-northwest-europe", "2017-01-19")
    assert trucks.opens_after == utc("2017-01-12 16:30")
    assert window("charter-long-term-pacific", "2017-08-18").opens_after == utc("2017-08-04 08:30")
