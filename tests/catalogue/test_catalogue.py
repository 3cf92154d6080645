import csv
import json
from datetime import date, timedelta

import pytest
from django.core.management import CommandError
from msgspec.structs import replace

from catalogue.checks import check
from catalogue.layers import with_changes
from catalogue.models import Version
from catalogue.selectors import catalogue_on
from catalogue.services import add_reference_series, add_version, set_up_desk
from common.canonical import plain_data
from common.refusals import Refusal
from methodology.formulas.netbacks import ShippingCost
from methodology.formulas.simple import Mean
from tests.commands import run_json
from tests.desk import JAPAN, MONDAY, utc
from tests.shared import shared_file

pytestmark = pytest.mark.django_db
NOW = utc("2017-01-01 00:00")


def test_the_schedule_is_singapores_working_days():
    with shared_file("data/singapore-holidays.csv").open(encoding="utf-8-sig") as file:
        holidays = {row["date"] for row in csv.DictReader(file)}
    days = (date(2025, 1, 1) + timedelta(offset) for offset in range(365))
    expected = [str(day) for day in days if day.weekday() < 5 and str(day) not in holidays]
    assert (
        run_json("schedule", "lng-daily", "--from", "2025-01-01", "--to", "2025-12-31") == expected
    )


def test_englands_holidays_are_the_governments():
    listed = json.loads(shared_file("data/uk-bank-holidays.json").read_text(encoding="utf-8"))
    expected = {event["date"] for event in listed["england-and-wales"]["events"]}
    holidays = catalogue_on(MONDAY).calendars["england"].holidays
    assert {str(d) for d in holidays if 2012 <= d.year <= 2028 and d.weekday() < 5} == expected


def test_a_date_past_the_calendar_is_an_error():
    with pytest.raises(CommandError, match="holidays of 2036"):
        run_json("schedule", "lng-daily", "--from", "2035-12-30", "--to", "2036-01-03")


@pytest.mark.parametrize(
    ("series", "on", "expected"),
    [
        ("lng-des-india", "2017-01-13", "2017-02 2017-03"),
        ("lng-des-japan-nbp", "2017-01-16", "2017-03 2017-04"),
        (JAPAN, MONDAY, "2017-02-H2 2017-03-H1 2017-03-H2 2017-04-H1 2017-04-H2 2017-03 2017-04"),
        ("lng-fob-us-gulf", "2017-01-10", "2017-01-30/2017-02-19"),
        ("netback-north-africa-japan-tfde", "2017-01-10", "2017-01-30/2017-02-19"),
        ("lng-reload-northwest-europe", "2017-01-31", "2017-02"),
        ("charter-mid-term-tfde", "2017-01-10", "2017-01-10/2017-02-19"),
    ],
)
def test_periods(series, on, expected):
    assert run_json("periods", series, "--on", on) == expected.split()


def test_versions_apply_by_effective_date_and_init_keeps_them():
    index = catalogue_on(MONDAY).series["lng-ibx"]
    for name, start in (("Later", date(2017, 3, 1)), ("Sooner", date(2017, 2, 1))):
        changes = {"series": {index.code: replace(index, name=name)}}
        add_version(actor=None, now=NOW, changes=changes, effective_date=start, reason="A test")
    set_up_desk(now=NOW)
    names = [catalogue_on(date(2017, month, 1)).series[index.code].name for month in (1, 2, 3)]
    assert (names, Version.objects.count()) == ([index.name, "Sooner", "Later"], 3)


def test_a_removed_code_is_not_given_to_a_reference_series():
    now = utc("2016-12-19 09:00")
    add_reference_series(actor=None, now=now, code="hub", unit="$/MMBtu")
    removal = {"series": {"hub": None}}
    add_version(actor=None, now=now, changes=removal, effective_date=MONDAY, reason="Unused")
    with pytest.raises(Refusal, match="hub was removed from the catalogue"):
        add_reference_series(actor=None, now=now, code="hub", unit="p/therm")


def test_a_cycle_is_refused_and_nothing_is_stored():
    index = replace(catalogue_on(MONDAY).series["lng-eax"], formula=Mean((f"{JAPAN}-eax",)))
    changes = {"series": {index.code: index}}
    with pytest.raises(Refusal, match=r"in a circle: .*lng-eax"):
        add_version(actor=None, now=NOW, changes=changes, effective_date=MONDAY, reason="A test")
    assert Version.objects.count() == 1


def test_a_cycle_through_a_netback_is_refused():
    catalogue = catalogue_on(MONDAY)
    japan = catalogue.series[JAPAN]
    japan = replace(japan, rules=replace(japan.rules, related="lng-fob-australia"))
    with pytest.raises(Refusal, match="in a circle"):
        check(with_changes(catalogue, plain_data({"series": {JAPAN: japan}})))


@pytest.mark.parametrize(
    ("code", "fields", "message"),
    [
        ("lng-ibx", {"formula": Mean(("lng-des-mars",))}, "unknown series, lng-des-mars"),
        ("lng-ibx", {"formula": Mean(())}, "no components"),
        ("lng-ibx", {"formula": Mean(("brent-dated",))}, "cannot convert brent-dated"),
        ("lng-ibx", {"formula": ShippingCost(JAPAN)}, "needs a netback"),
        ("lng-ibx", {"code": "ibx"}, "calls itself ibx"),
        (JAPAN, {"region": "mars"}, "unknown region"),
    ],
)
def test_entries_must_agree(code, fields, message):
    catalogue = catalogue_on(MONDAY)
    changes = plain_data({"series": {code: replace(catalogue.series[code], **fields)}})
    with pytest.raises(Refusal, match=message):
        check(with_changes(catalogue, changes))


@pytest.mark.parametrize("zone", ["Europe/Atlantis", "Europe", "America/Indiana", "L" * 300, ""])
def test_a_close_needs_a_real_time_zone(zone):
    catalogue = catalogue_on(MONDAY)
    report = catalogue.reports["lng-daily"]
    reports = {report.code: replace(report, due=replace(report.due, zone=zone))}
    with pytest.raises(Refusal, match="lng-daily names an unknown time zone"):
        check(with_changes(catalogue, plain_data({"reports": reports})))


@pytest.mark.parametrize(
    ("added", "message"),
    [
        ("jet-cif-nwe", "would both publish jet-cif-nwe"),
        ("brent-dated", "can show brent-dated but not publish it"),
        (JAPAN, f"both publishes and shows {JAPAN}"),
    ],
)
def test_a_series_has_one_publisher(added, message):
    catalogue = catalogue_on(MONDAY)
    weekly = catalogue.reports["lng-weekly"]
    reports = {weekly.code: replace(weekly, series=(*weekly.series, added))}
    with pytest.raises(Refusal, match=message):
        check(with_changes(catalogue, plain_data({"reports": reports})))


def test_a_report_may_take_over_the_series_of_one_that_is_off():
    catalogue = catalogue_on(MONDAY)
    weekly, jet = catalogue.reports["lng-weekly"], catalogue.reports["jet-weekly"]
    reports = {
        weekly.code: replace(weekly, series=(*weekly.series, "jet-cif-nwe")),
        jet.code: replace(jet, enabled=False),
    }
    after = with_changes(catalogue, plain_data({"reports": reports}))
    check(after)
    assert after.publisher_of("jet-cif-nwe").code == weekly.code
