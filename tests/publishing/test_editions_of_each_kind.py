from datetime import date
from decimal import Decimal

import msgspec
import pytest

from assessments.board.agenda import agenda
from assessments.evidence.flag_queue import flag_queue
from assessments.models import Screening
from assessments.services import rulings
from catalogue.layouts import DealList
from catalogue.selectors import catalogue_on
from common.refusals import Refusal
from market_data.models import Price
from market_data.services import clearances, observations
from methodology.graph import Snapshot
from publishing.coverage import awaited_reports
from publishing.models import Edition
from publishing.services import publication
from publishing.services.alerts import late_dates
from tests.desk import JAPAN, utc
from tests.small_report import only_east_asia

JET, SURVEY = "jet-weekly", "lng-survey"
CHINA, NORTHEAST = "survey-des-china", "survey-des-northeast-asia"


def evening_of(desk, day):
    desk.date, desk.now = date.fromisoformat(day), utc(f"{day} 23:30")


def formats(report, day):
    edition = Edition.objects.get(report=report, date=day)
    return set(edition.files.values_list("format", flat=True))


def quote_singapore(desk, bid, offer):
    period = desk.market("jet-fob-singapore").outcome.values[0].period
    for kind, price in (("bid", bid), ("offer", offer)):
        desk.record(kind, price, series="jet-fob-singapore", period=period)


def test_jets_days_go_out_as_data_and_its_issue_waits_for_them(desk, signed_in):
    """Singapore was shut on Monday 30 January 2017."""
    evening_of(desk, "2017-01-27")
    quote_singapore(desk, "64.00", "64.40")
    with pytest.raises(Refusal, match="no issue on 2017-01-27"):
        desk.write(report=JET)
    desk.publish(JET)
    assert "data only" in signed_in(desk.editor).get(f"/board/{JET}/2017-01-27/publish/").text
    assert formats(JET, "2017-01-27") == {"csv", "json", "xlsx", "manifest"}
    assert not Price.objects.filter(series__endswith="-week").exists()

    evening_of(desk, "2017-01-31")
    quote_singapore(desk, "65.00", "65.20")
    desk.make_ready(JET)
    assert desk.draft(JET).obstacles == [
        "Publish the prices of Monday 30 January first: this issue covers them."
    ]
    catalogue = catalogue_on(desk.date)
    assert late_dates(catalogue, catalogue.reports[JET], desk.now) == [date(2017, 1, 30)]
    [turn] = [each for each in agenda(desk.now) if each.report.code == JET]
    assert (turn.date, turn.is_late) == (date(2017, 1, 30), True)
    desk.date = date(2017, 1, 30)
    desk.publish(JET)

    desk.date = date(2017, 1, 31)
    draft = desk.draft(JET)
    assert draft.previous_date is None
    assert [each.low for each in draft.day_before["jet-fob-singapore"].values()] == [64]
    desk.publish(JET)
    week = Price.objects.get(series="jet-fob-singapore-week")
    assert (week.low, week.high, week.value) == tuple(map(Decimal, ("64", "65.2", "64.6")))
    issue = Edition.objects.get(report=JET, data_only=False)
    assert "Jet, Asia: the market was shut on Monday 30 January." in issue.document
    assert "pdf" in formats(JET, "2017-01-31")


def test_jet_may_be_compiled_two_days_early_and_says_so(desk):
    desk.date, desk.now = date(2017, 7, 4), utc("2017-07-01 18:00")
    assert "This issue cannot go out before Sunday 2 July." in desk.draft(JET).obstacles
    desk.now = utc("2017-07-02 18:00")
    assert not any("cannot go out" in each for each in desk.draft(JET).obstacles)
    assert desk.draft(JET).remarks == [
        "This issue was compiled early, on Sunday 2 July.",
        "Jet, United States: the market was shut on Tuesday 4 July.",
    ]


def test_a_row_is_ruled_on_in_each_series_and_asia_goes_out_on_an_english_holiday(desk, signed_in):
    evening_of(desk, "2017-08-28")
    deal = desk.record("deal", "6.10", series=CHINA, period="2017-09-H2", flags="sleeve")
    assert {each.market.code for each in flag_queue(desk.now)} == {CHINA, NORTHEAST}
    desk.rule(deal, admit=True)
    [held] = flag_queue(desk.now)
    assert held.market.code == NORTHEAST
    editor = signed_in(desk.editor)
    path = f"/flags/2017-08-28/{deal.pk}/?series={NORTHEAST}"
    assert path in editor.get(f"/board/{SURVEY}/2017-08-28/sign-off/survey-asia/").text
    assert editor.get(path).context["market"].code == NORTHEAST
    rulings.rule(
        actor=desk.editor,
        now=desk.now,
        observation=deal,
        version=deal.version,
        series=NORTHEAST,
        on=desk.date,
        seen=rulings.seen_by_ruler(held.screened),
        admit=False,
        reason="It says nothing of the wider market",
    )
    desk.publish(SURVEY)
    assert Edition.objects.get(report=SURVEY).data_only
    assert dict(Screening.objects.values_list("series", "status")) == {
        CHINA: "counted",
        NORTHEAST: "excluded",
    }
    assert Price.objects.get(series=CHINA, period="2017-09-H2").value == Decimal("6.1")
    assert not Price.objects.filter(series="survey-des-iberia").exists()


def test_the_weekly_shows_the_dailys_prices_without_releasing_them(desk):
    desk.import_prices(
        "lng-des-india,2017-01-12,2017-02,9.1", "lng-des-india,2017-01-19,2017-03,8.4"
    )
    evening_of(desk, "2017-01-20")
    draft = desk.draft("lng-weekly")
    assert [(each.date.day, each.value) for each in draft.shown["lng-des-india"]] == [
        (19, Decimal("8.4"))
    ]
    assert list(draft.previous["lng-des-india"]) == ["2017-02"]
    desk.publish("lng-weekly")
    assert Price.objects.filter(series="lng-des-india").count() == 2
    inputs = msgspec.json.decode(Edition.objects.get().inputs, type=Snapshot)
    assert inputs.shown["lng-des-india"]["2017-03"].date == date(2017, 1, 19)


def test_the_contract_curves_roll_with_the_first_weekly_after_their_date(desk):
    code = "gas-japan-import"
    desk.import_prices(f"{code},2017-08-01,2017-09,8.1", f"{code},2017-09-01,2017-09,8.4")
    evening_of(desk, "2017-09-01")  # a Friday, and the month's first working day
    draft = desk.draft("lng-weekly")
    assert draft.shown[code][0].value == draft.inputs.shown[code]["2017-09"].value == Decimal("8.1")
    assert "gas-contracts" not in [
        each.code for each in awaited_reports(draft.catalogue, draft.report, draft.date)
    ]
    evening_of(desk, "2017-09-08")
    draft = desk.draft("lng-weekly")
    assert draft.shown[code][0].value == Decimal("8.4")
    assert draft.previous[code]["2017-09"].value == Decimal("8.1")


def test_a_report_with_no_market_waits_for_its_date(desk, signed_in):
    desk.date = date(2017, 2, 1)
    desk.make_ready("gas-contracts")
    with pytest.raises(Refusal, match="cannot go out before Wednesday 1 February"):
        desk.request("gas-contracts")
    assert (
        "Nothing is assessed" in signed_in(desk.editor).get("/board/gas-contracts/2017-02-01/").text
    )
    evening_of(desk, "2017-02-01")
    desk.publish("gas-contracts")
    assert Price.objects.filter(series="gas-algeria-spain").count() == 25
    [turn] = [each for each in agenda(desk.now) if each.report.code == "gas-contracts"]
    assert turn.date == date(2017, 3, 1)


def test_a_report_that_is_turned_off_is_nowhere(desk, signed_in):
    desk.record("deal", "6.10", series=CHINA, flags="sleeve")
    pages = ("/board/lng-daily/2017-01-16/", "/record/", "/flags/", "/observations/")
    pages += ("/corrections/", "/market-data/import/", "/training/record/")
    editor = signed_in(desk.editor)
    assert flag_queue(desk.now)
    assert "lng-survey" in editor.get(pages[0]).text
    desk.change_catalogue("reports", SURVEY, enabled=False)
    assert not flag_queue(desk.now)
    assert editor.get(f"/board/{SURVEY}/2017-01-16/").status_code == 404
    for page in pages:
        text = editor.get(page).text
        assert "lng-survey" not in text
        assert "survey-des-india" not in text
        assert "survey-asia" not in text


def test_of_a_report_that_is_off_only_a_formula_that_another_follows_is_listed(desk, signed_in):
    desk.change_catalogue("reports", "gas-contracts", enabled=False)
    text = signed_in(desk.editor).get("/contracts/formulas/").text
    assert "fit/gas-japan-import/" in text
    assert "fit/gas-algeria-spain/" not in text


@pytest.mark.parametrize("change", ["take back", "void"])
def test_a_list_that_changes_during_rendering_is_rendered_again(desk, monkeypatch, change):
    only_east_asia(desk, tables=(DealList(title="Deals", series=(JAPAN,), latest=5),))
    desk.go_to(date(2017, 1, 13))
    deal = desk.record("deal", "9.50", buyer="Alpha", seller="Bravo")
    clearance = clearances.clear(
        actor=desk.reporter,
        now=desk.now,
        observation=deal,
        version=deal.version,
        side="buyer",
        grounds="It agreed",
    )
    real, documents = publication.render_files, []

    def render(contents, **options):
        documents.append(contents.document)
        if len(documents) == 2 and change == "void":
            deal.refresh_from_db()
            observations.void(
                actor=desk.editor, now=desk.now, observation=deal, version=deal.version, reason="No"
            )
        elif len(documents) == 2:
            clearances.take_back(
                actor=desk.editor, now=desk.now, clearance=clearance, reason="It asked"
            )
        return real(contents, data_only=True)  # the PDF is slow, and is not what is tested

    monkeypatch.setattr(publication, "render_files", render)
    desk.publish()
    desk.go_to(date(2017, 1, 16))
    desk.publish()
    assert ["Alpha" in repr(each) for each in documents] == [True, True, False]
    assert "Alpha" not in Edition.objects.get(date=desk.date).document
