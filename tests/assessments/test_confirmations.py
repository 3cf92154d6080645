import pytest
import time_machine

from assessments.evidence.charts import row_against_the_day
from assessments.evidence.comparison import compare
from assessments.evidence.matches import matches_for
from assessments.evidence.without import each_source_left_out
from assessments.market import State
from assessments.services import confirmations
from common.refusals import Forbidden, Refusal
from market_data.details import details_of
from market_data.services import observations
from sources.reading.files import File
from sources.services import contacts, log
from tests.desk import utc

COUNTED, UNCONFIRMED, MISMATCH = ("counted",), ("excluded", "unconfirmed"), ("held", "mismatch")


def told(desk, source, price="9.55", **more):
    terms = {"buyer": "Alpha", "seller": "Bravo", "confirmed": ""}
    return desk.record("deal", price, source=source, **terms | more)


def attach(desk, deal, report, by=None):
    actor = by or desk.reporter
    return confirmations.attach_report(actor=actor, now=desk.now, deal=deal, report=report)


def retract(desk, confirmation, by=None, reason="Another cargo"):
    confirmations.retract(
        actor=by or desk.reporter, now=desk.now, confirmation=confirmation, version=1, reason=reason
    )


@pytest.mark.parametrize(
    ("first", "second", "more", "expected"),
    [
        ("Alpha", "Bravo", {}, COUNTED),
        ("Alpha", "Bravo", {"confirmed": "no"}, COUNTED),
        ("Alpha", "Broker", {}, COUNTED),
        ("Alpha", "Delta", {}, COUNTED),
        ("Charlie", "Delta", {}, COUNTED),
        ("Alpha", "Alpha", {"contact": "Settlements"}, COUNTED),
        ("Alpha", "Alpha", {"contact": "Settlements", "confirmed": "no"}, UNCONFIRMED),
        ("Alpha", "Alpha", {}, UNCONFIRMED),
        ("Alpha", "Alpha Trading", {}, UNCONFIRMED),
        ("Alpha", "Stranger", {}, UNCONFIRMED),
        ("Alpha", "Bravo", {"flags": "rumour"}, UNCONFIRMED),
        ("Alpha", "Bravo", {"received": "2017-01-16 08:30+00:00"}, COUNTED),
        ("Alpha", "Bravo", {"received": "2017-01-16 08:59+00:00"}, UNCONFIRMED),
    ],
)
def test_who_can_confirm_a_deal(desk, first, second, more, expected):
    alpha = desk.companies["Alpha"]
    desk.verified("Alpha Trading", parent=alpha)
    contacts.add_contact(
        actor=desk.reporter, now=desk.now, company=alpha, name="Settlements", office="back"
    )
    deal = told(desk, first)
    assert desk.screened(deal) == UNCONFIRMED
    attach(desk, deal, told(desk, second, **more))
    assert desk.screened(deal) == expected


def test_an_attached_report_is_kept_and_is_no_second_deal(desk):
    deal, report = told(desk, "Alpha"), told(desk, "Broker")
    desk.record("deal", "9.70")
    attach(desk, deal, report)
    assert desk.values()["2017-02-H2"] == "9.625 T"  # (9.55 + 9.70) / 2
    assert desk.screened(report) == ("excluded", "attached")


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({"price": "9.550"}, COUNTED),
        ({"price": "9.56"}, MISMATCH),
        ({"period": "2017-03-H1"}, MISMATCH),
        ({"period": "", "delivery_start": "2017-02-20", "delivery_end": "2017-02-22"}, COUNTED),
        ({"period": "", "delivery_start": "2017-02-10", "delivery_end": "2017-02-16"}, MISMATCH),
        ({"buyer": "Echo"}, MISMATCH),
        ({"buyer": ""}, COUNTED),
        ({"volume": "150000.0"}, COUNTED),
        ({"volume": "160000"}, MISMATCH),
        ({"flags": "sleeve"}, MISMATCH),
        ({"time": "2017-01-16 12:20"}, COUNTED),
    ],
)
def test_what_is_a_mismatch(desk, more, expected):
    deal = told(desk, "Alpha", volume="150000")
    attach(desk, deal, told(desk, "Bravo", **more))
    assert desk.screened(deal) == expected


@pytest.mark.parametrize(
    ("series", "agree"), [("lng-des-japan", False), ("survey-des-china", True)]
)
def test_the_15th_of_february_is_in_the_second_half_only_in_the_survey(desk, series, agree):
    dates = {"period": "", "delivery_start": "2017-02-15", "delivery_end": "2017-02-15"}
    labelled = told(desk, "Alpha", series=series, period="2017-02-H2")
    details = compare(labelled, told(desk, "Bravo", series=series, **dates))
    assert {each.name: each.agree for each in details}["Delivery"] == agree


def test_an_unverified_company_cannot_hold_a_deal(desk):
    deal = told(desk, "Broker")
    attach(desk, deal, told(desk, "Stranger", "9.99"))
    assert desk.screened(deal) == COUNTED


def test_a_report_that_shows_related_parties_excludes_the_deal(desk):
    desk.verified("Alpha Trading", parent=desk.companies["Alpha"])
    deal = told(desk, "Alpha", seller="")
    attach(desk, deal, told(desk, "Broker", seller="Alpha Trading"))
    assert desk.screened(deal) == ("excluded", "affiliate")


def test_admitting_one_mismatch_does_not_admit_the_next(desk):
    deal = told(desk, "Alpha")
    attach(desk, deal, told(desk, "Bravo", "9.56"))
    desk.rule(deal, admit=True)
    assert desk.screened(deal) == COUNTED
    attach(desk, deal, told(desk, "Broker", "9.20"))
    assert desk.screened(deal) == MISMATCH


def test_taking_it_back_lapses_the_signature_and_frees_the_report(desk):
    deal, report = told(desk, "Alpha"), told(desk, "Broker")
    confirmation = attach(desk, deal, report)
    desk.submit()
    desk.sign()
    with pytest.raises(Refusal, match="Say why"):
        retract(desk, confirmation, reason=" ")
    retract(desk, confirmation, by=desk.editor)
    assert (desk.screened(deal), desk.screened(report)) == (UNCONFIRMED, COUNTED)
    assert desk.market().state == State.LAPSED
    with pytest.raises(Forbidden, match="took back"):
        desk.sign()


def test_voiding_the_deal_frees_the_report(desk):
    deal, report = told(desk, "Alpha"), told(desk, "Broker")
    attach(desk, deal, report)
    observations.void(actor=desk.reporter, now=desk.now, observation=deal, version=1, reason="Slip")
    assert desk.screened(report) == COUNTED


@pytest.mark.parametrize("part", ["attached", "entered"])
def test_an_editor_cannot_sign_over_their_own_confirmation(desk, part):
    deal = told(desk, "Alpha")
    report = told(desk, "Bravo", by=desk.editor if part == "entered" else None)
    attach(desk, deal, report, by=desk.editor if part == "attached" else desk.editor2)
    desk.submit()
    with pytest.raises(Forbidden, match=f"you {part}"):
        desk.sign()


def test_attaching_a_duplicate_is_a_ruling_and_no_bar_to_signing(desk):
    deal, again = (told(desk, source, confirmed="yes") for source in ("Alpha", "Bravo"))
    assert desk.screened(again) == ("held", "duplicate")
    with pytest.raises(Forbidden, match="An editor must"):
        attach(desk, deal, again, by=desk.reporter2)
    attach(desk, deal, again, by=desk.editor)
    desk.submit()
    desk.sign()
    assert desk.market().counted == {deal.pk}


def test_using_a_duplicate_to_confirm_another_deal_is_a_bar(desk):
    _, again = (told(desk, source, confirmed="yes") for source in ("Alpha", "Bravo"))
    attach(desk, told(desk, "Alpha", "9.56"), again, by=desk.editor)
    assert "you attached" in desk.market().hands[desk.editor.pk]


def test_attachments_make_no_chains_and_lose_no_good_report(desk):
    deal, report, third = (told(desk, source) for source in ("Alpha", "Bravo", "Delta"))
    attach(desk, deal, report)
    for one, other, cause in [
        (third, report, "already attached"),
        (report, third, "itself attached"),
        (third, deal, "of its own"),
        (third, third, "second report"),
        (told(desk, "Stranger"), third, "not verified"),
        (desk.record("bid", "9.40"), third, "not a deal"),
    ]:
        with pytest.raises(Refusal, match=cause):
            attach(desk, one, other)


@pytest.mark.parametrize(("added", "expected"), [("08:00", COUNTED), ("08:59", UNCONFIRMED)])
def test_a_document_confirms_from_when_it_reached_the_desk(desk, added, expected):
    deal, actor = told(desk, "Alpha"), desk.reporter
    entry = log.log_communication(
        actor=actor, now=utc("2017-01-16 07:00"), channel="call", company=deal.source, text="Asked"
    )
    recap = [File("recap.pdf", b"terms")]
    log.add_note(
        actor=actor, now=utc(f"2017-01-16 {added}"), communication=entry, attachments=recap
    )
    document = entry.attachments.get()
    confirmations.attach_document(actor=actor, now=desk.now, deal=deal, document=document)
    assert desk.screened(deal) == expected


def test_a_match_is_offered_from_this_window_and_the_last(desk):
    friday = told(desk, "Alpha", time="2017-01-13 12:00")
    told(desk, "Alpha", time="2017-01-12 12:00")
    told(desk, "Echo", buyer="Echo")
    near = told(desk, "Alpha", "9.60")
    report = told(desk, "Bravo")
    assert [deal for deal, _ in matches_for(report, desk.market())] == [friday, near]


@pytest.mark.usefixtures("east_asia")
def test_a_confirmation_after_publication_changes_nothing(desk):
    deal = told(desk, "Broker")
    desk.publish()
    report = observations.record(actor=desk.reporter, now=desk.now, details=details_of(deal))
    attach(desk, deal, report)
    assert (desk.market().state, desk.screened(deal)) == (State.PUBLISHED, COUNTED)


@pytest.mark.parametrize(("second", "survives"), [("Delta", True), ("Charlie Asia", False)])
def test_a_deal_survives_the_loss_of_one_of_two_independent_sources(desk, second, survives):
    desk.verified("Charlie Asia", parent=desk.companies["Charlie"])
    attach(desk, told(desk, "Charlie", "9.50", confirmed="yes"), told(desk, second, "9.50"))
    desk.record("deal", "9.60", source="Echo")
    [effect] = (
        effect
        for each in each_source_left_out(desk.market())
        for effect in each.effects
        if each.companies == [desk.companies["Charlie"]] and effect.value.period == "2017-02-H2"
    )
    assert str(effect.value.value) == ("9.550" if survives else "9.600")


def test_a_differing_report_is_charted_and_never_shown_as_confirming(desk, signed_in):
    deal = told(desk, "Alpha")
    attach(desk, deal, told(desk, "Bravo", "9.75"))
    traces = {each.name: each for each in row_against_the_day(deal, desk.market()).traces}
    assert [float(point.y) for point in traces["Differing reports"].points] == [9.75]
    with time_machine.travel(desk.now, tick=False):
        page = signed_in(desk.editor).get(f"/flags/2017-01-16/{deal.pk}/").text
    assert "The two reports differ in price" in page
    assert 'good">confirmed by' not in page
