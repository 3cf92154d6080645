import pytest
from django.core.management import CommandError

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
