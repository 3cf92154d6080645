import pytest
from django.core.management import CommandError

from assessments.services import signing, submissions
from audit.models import Entry
from common.refusals import Refusal
from tests.commands import run, run_json


def test_a_report_that_is_off_takes_no_new_work(desk, signed_in):
    for code in ("lng-survey", "gas-contracts"):
        desk.change_catalogue("reports", code, enabled=False)
    for command in ("periods survey-des-india", "calculate oil-linked-601-10"):
        with pytest.raises(CommandError, match="is turned off"):
            run(*command.split(), "--on", desk.date)
    with pytest.raises(CommandError, match="no report"):
        run("schedule", "lng-survey", "--from", desk.date, "--to", desk.date)
    with pytest.raises(Refusal, match="is turned off"):
        desk.record("deal", "9", series="survey-des-india")
    assert run_json("periods", "lng-des-india", "--on", desk.date) == ["2017-03", "2017-04"]

    reporter = signed_in(desk.reporter)
    assert reporter.get("/contracts/formulas/fit/gas-algeria-spain/").status_code == 404
    # The daily report's import price follows this formula.
    assert reporter.get("/contracts/formulas/fit/gas-japan-import/").status_code == 200
    assert reporter.get(f"/markets/survey-des-india/{desk.date}/").status_code == 404


def test_work_begun_on_a_market_stops_when_its_report_is_turned_off(desk):
    code = "survey-des-india"
    desk.submit(code)
    desk.change_catalogue("reports", "lng-survey", enabled=False)
    market, entries = desk.market(code), Entry.objects.count()
    editor = {"actor": desk.editor, "now": desk.now, "on": desk.date}
    reporter = editor | {"actor": desk.reporter}
    seen = market.seen_by_editor
    for step in (
        lambda: desk.submit(code),
        lambda: submissions.accept_proposals(**reporter, seen={code: market.seen_by_reporter}),
        lambda: submissions.review(**editor, seen={code: seen}),
        lambda: submissions.send_back(**editor, series=code, seen=seen, reason="Look again"),
        lambda: signing.close_early(**editor, series=[code], reason="A storm"),
        lambda: desk.sign(code),
    ):
        with pytest.raises(Refusal, match="is turned off"):
            step()
    assert Entry.objects.count() == entries
