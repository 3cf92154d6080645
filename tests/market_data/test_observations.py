import json
from dataclasses import replace
from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command

from audit.models import Entry
from common.refusals import Conflict, Forbidden, Refusal
from market_data.details import details_of, from_fields
from market_data.models import Observation
from market_data.services import observations
from sources.models import Company
from tests.desk import JAPAN, utc

HEADER = "kind,period,price,source,time\n"
ROW = "bid,2017-02-H2,9.50,Newcomer,2017-01-16 12:00\n"
BID = {"series": JAPAN, "kind": "bid", "period": "2017-02-H2", "price": "9.50", "source": "Alpha"}
BID |= {"time": "2017-01-16 12:00+08:00"}


@pytest.fixture
def load(desk, tmp_path, capsys):
    def run(text, *options):
        file = tmp_path / "rows.csv"
        file.write_text(text)
        arguments = ["--user", "reporter", "--series", JAPAN, "--json", *options]
        call_command("import_observations", str(file), *arguments)
        result = json.loads(capsys.readouterr().out)
        return result["added"], result["skipped"]

    return run


def record(desk, by=None, key="", **fields):
    details = from_fields(BID | fields)
    actor = by or desk.reporter
    return observations.record(actor=actor, now=desk.now, details=details, idempotency_key=key)


def change(desk, service, row, version=1, reason="Misheard", **more):
    actor, now = desk.reporter2, desk.now
    return service(actor=actor, now=now, observation=row, version=version, reason=reason, **more)


def test_blanks_take_their_defaults_and_digits_are_kept(desk):
    row = Observation.objects.get(pk=record(desk, price="-0.2500", kind=" ＢＩＤ").pk)
    assert (str(row.price), row.unit, row.kind) == ("-0.2500", "$/MMBtu", "bid")
    assert (row.time, row.received) == (utc("2017-01-16 04:00"), desk.now)


def test_compliance_records_nothing(desk, compliance):
    with pytest.raises(Forbidden):
        record(desk, by=compliance)


def test_a_key_records_once(desk):
    assert record(desk, key="k") == record(desk, key="k", price="9.500")
    with pytest.raises(Conflict):
        record(desk, key="k", price="9.51")


@pytest.mark.parametrize(
    ("fields", "at_fault"),
    [
        ({"source": ""}, "source"),
        ({"series": "ttf"}, "series"),
        ({"kind": "guess"}, "kind"),
        ({"flags": "sleeve odd"}, "flags"),
        ({"period": ""}, "period"),
        ({"delivery_start": "2017-02-20"}, "delivery_end"),
        ({"delivery_start": "2017-02-20", "delivery_end": "2017-02-19"}, "delivery_end"),
        ({"delivery_start": "2017-03-20", "delivery_end": "2017-03-22"}, "period"),
        ({"unit": "$/day"}, "unit"),
        ({"price": "€30"}, "unit"),
        ({"unit": "%"}, "basis"),
        ({"basis": "ttf"}, "basis"),
        ({"adjustment": "0.1"}, "note"),
        ({"volume": "0"}, "volume"),
        ({"time": "2017-01-17 12:00"}, "time"),
        ({"received": "2017-01-16 03:59+00:00"}, "received"),
        ({"kind": "deal", "withdrawn": "2017-01-16 05:00+00:00"}, "withdrawn"),
        ({"series": "lng-des-spain", "time": "2016-10-30 01:30"}, "time"),
        ({"note": "a\x00b"}, "note"),
    ],
)
def test_what_cannot_be_true_is_refused_by_its_field(desk, fields, at_fault):
    with pytest.raises(Refusal) as refusal:
        record(desk, **fields)
    assert refusal.value.field == at_fault
    assert not Observation.objects.exists()


def test_importing_twice_changes_nothing_and_twin_rows_are_two_reports(load):
    assert load(HEADER + ROW * 2) == (2, 0)
    entries = Entry.objects.count()
    assert load(HEADER + ROW + ROW.replace("9.50,Newcomer", "9.5,NEWCOMER")) == (0, 2)
    assert Entry.objects.count() == entries
    assert load(HEADER + ROW * 3) == (1, 2)


def test_one_bad_row_or_a_dry_run_stores_nothing(load):
    entries = Entry.objects.count()
    with pytest.raises(CommandError, match=r"Row 3 .*kind"):
        load(HEADER + ROW + ROW.replace("bid", "bud"))
    assert load(HEADER + ROW, "--dry-run") == (1, 0)
    assert not Company.objects.filter(name="Newcomer").exists()
    assert (Observation.objects.count(), Entry.objects.count()) == (0, entries)


def test_a_file_that_names_no_series_is_told_the_cure(load):
    with pytest.raises(CommandError, match="Name it with --series"):
        load("kind,period,price,source,time\nbid,2017-02,9,A,2017-01-16 09:00\n", "--series", "")


def test_importing_again_does_not_revive_a_void_row(desk, load):
    load(HEADER + ROW)
    change(desk, observations.void, Observation.objects.get())
    assert load(HEADER + ROW) == (0, 1)


def test_an_amendment_needs_a_reason_a_change_and_the_present_version(desk):
    row = record(desk)
    new = replace(details_of(row), price=Decimal("9.52"))
    with pytest.raises(Refusal, match="Say why"):
        change(desk, observations.amend, row, details=new, reason="")
    with pytest.raises(Refusal, match="Nothing was changed"):
        change(desk, observations.amend, row, details=details_of(row))
    amended = change(desk, observations.amend, row, details=new)
    assert (amended.revision, amended.changed_by) == (2, [desk.reporter2.pk])
    assert [str(each.price) for each in row.history.order_by("version")] == ["9.50", "9.52"]
    with pytest.raises(Conflict):
        change(desk, observations.amend, row, details=new)


def test_a_withdrawn_quote_counts_but_sets_no_bound(desk):
    bid = desk.record("bid", "9.60")
    desk.record("deal", "9.50", time="2017-01-16 11:00")
    assert desk.values()["2017-02-H2"] == "9.600 B"
    change(desk, observations.withdraw, bid, withdrawn=utc("2017-01-16 08:00"))
    assert (desk.screened(bid), desk.values()["2017-02-H2"]) == (("counted",), "9.500 T")
    with pytest.raises(Refusal, match="already"):
        change(desk, observations.withdraw, bid, version=2)


def test_a_void_row_is_kept_and_cannot_change(desk):
    row = change(desk, observations.void, desk.record("deal", "9.50"))
    assert desk.screened(row) == ("excluded", "void")
    with pytest.raises(Refusal, match="void"):
        change(desk, observations.amend, row, version=2, details=details_of(row))
    with pytest.raises(Refusal, match="never deleted"):
        row.delete()
