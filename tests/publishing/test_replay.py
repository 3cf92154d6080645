from datetime import date
from decimal import Decimal as D

import pytest
from django.core.management import CommandError
from msgspec.structs import replace

from assessments.models import Signature
from catalogue.selectors import catalogue_on
from market_data.models import Price
from market_data.services.store import NewPrice, append_prices
from methodology import versions
from methodology.formulas import simple
from methodology.inputs import Decision
from methodology.methods import value_method
from publishing.explain.replay import replay
from sources.services.status import suspend
from tests.audit.tampering import sql, tampering
from tests.commands import run, run_json
from tests.desk import INDIA, JAPAN, KOREA, MONDAY
from tests.provable import EAX, FEB2, correct_japan, publish_a_day
from tests.small_report import only_east_asia


def found(**options):
    return {(each.kind, each.series, each.period) for each in replay(**options).differences}


def test_prices_replay_after_the_desk_has_moved_on(desk, compliance):
    desk.import_prices("nbp,2017-01-13,2017-03,51.25", "fx-gbpusd,2017-01-13,spot,1.22")
    front = desk.market(INDIA).outcome.values[0].period
    desk.submit(INDIA, {front: Decision(D("9.111"), "F", "A quiet day")})
    publish_a_day(desk)
    assert Price.objects.get(series="lng-des-japan-nbp", period="2017-03").value is not None
    catalogue = catalogue_on(MONDAY)
    rules = catalogue.assessed[JAPAN].rules
    calendar = catalogue.reports["lng-daily"].schedule.calendar
    holidays = catalogue.calendars[calendar].holidays | {MONDAY: "Announced late"}
    source = desk.companies["Charlie"]
    changes = [
        lambda: suspend(
            actor=compliance, now=desk.now, company=source, reason="Doubt", start_date=MONDAY
        ),
        lambda: desk.import_prices("nbp,2017-01-13,2017-03,60", "fx-gbpusd,2017-01-13,spot,1.5"),
        lambda: desk.change_catalogue("calendars", calendar, holidays=holidays),
        lambda: desk.change_catalogue("series", JAPAN, rules=replace(rules, minimum_deals=5)),
        lambda: desk.change_catalogue("series", EAX, formula=simple.Mean((JAPAN, KOREA))),
    ]
    for change in changes:
        change()
        assert found() == set()
    outcome = run_json("replay", "--report", "lng-daily", "--from", MONDAY, "--to", MONDAY)
    assert outcome["ok"] and outcome["editions"] == 1
    assert outcome["prices"] == Price.objects.filter(origin="published").count() > 1000
    assert "nothing to replay" in run("replay", "--from", "2017-01-17")


def test_each_kind_of_fault_is_named(desk, monkeypatch):
    only_east_asia(desk, "lng-des-japan-nbp")
    desk.import_prices("nbp,2017-01-13,2017-03,51.25")
    publish_a_day(desk)
    front = f"series = '{JAPAN}' AND period = '{FEB2}'"
    faults = {
        f"UPDATE market_data_price SET value = '9.55' WHERE {front}": ("differs", JAPAN, FEB2),
        f"UPDATE market_data_price SET key = 'B' WHERE {front}": ("differs", JAPAN, FEB2),
        f"DELETE FROM market_data_price WHERE {front}": ("missing", JAPAN, FEB2),
        "UPDATE market_data_price SET value = '51.26' WHERE series = 'nbp'": (
            "input",
            "nbp",
            "2017-03",
        ),
    }
    for statement, fault in faults.items():
        with tampering():
            sql(statement)
            assert found() == {fault}
    with tampering():
        append_prices([NewPrice(EAX, MONDAY, FEB2, 2, D("9.475"))], "x", actor=None, now=desk.now)
        append_prices([NewPrice(EAX, date(2017, 1, 9), "", 1, D(1))], "x", actor=None, now=desk.now)
        assert found() == {("unaccounted", EAX, FEB2), ("unaccounted", EAX, "")}

    with monkeypatch.context() as patch:
        patch.setattr(value_method, "mean", lambda prices: max(prices) + D("0.001"))
        with pytest.raises(
            CommandError, match=r"replay gives 9\.\d51 T, but revision 1 is 9\.\d50"
        ):
            run("replay")
    with monkeypatch.context() as patch:
        patch.setattr(simple, "mean", max)
        assert ("differs", EAX, FEB2) in found()


def test_each_price_replays_on_the_version_that_made_it(desk, monkeypatch):
    only_east_asia(desk)
    publish_a_day(desk)
    first = versions.ASSESSING[1]

    def second(inputs):
        outcome = first(inputs)
        return replace(outcome, values=tuple(replace(v, key="F") for v in outcome.values))

    with tampering():
        sql("UPDATE assessments_signature SET method_version = 2 WHERE series = %s", JAPAN)
        with pytest.raises(CommandError, match="needs version 2 of the assessment methods"):
            run("replay")
        monkeypatch.setitem(versions.ASSESSING, 2, second)
        assert {fault[:2] for fault in found()} == {("differs", JAPAN)}
    assert Signature.objects.get(series=JAPAN).method_version == 1
    assert found() == set()


def test_every_revision_replays(desk):
    only_east_asia(desk)
    publish_a_day(desk)
    correct_japan(desk, D("9.750"))
    assert Price.objects.get(series=EAX, period=FEB2, revision=2).value == D("9.525")
    replayed = replay()
    assert (replayed.editions, replayed.differences) == (2, [])
    for revision in (1, 2):
        with tampering():
            where = "series = %s AND period = %s AND revision = %s"
            sql(f"UPDATE market_data_price SET value = '1' WHERE {where}", EAX, FEB2, revision)
            assert found() == {("differs", EAX, FEB2)}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--report", "x"], "no report “x”"),
        (["--from", "2018-01-01", "--to", "2017-01-01"], "Swap"),
    ],
)
def test_bad_options_are_refused(db, arguments, message):
    with pytest.raises(CommandError, match=message):
        run("replay", *arguments)
