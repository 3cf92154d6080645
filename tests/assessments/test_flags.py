from datetime import date

import pytest

from assessments.evidence.flag_queue import flag_queue
from assessments.evidence.without import each_source_left_out
from assessments.market import State
from assessments.models import Ruling
from assessments.selectors import dates_of
from assessments.services import flags
from common.refusals import Forbidden, Refusal
from sources.services import companies
from tests.desk import JAPAN, KOREA, utc

SPAIN = {"series": "lng-des-spain", "period": "2017-03"}
CHILE = {"series": "lng-des-chile", "period": "2017-03"}


@pytest.fixture
def editor(desk, signed_in, time_machine):
    time_machine.move_to(desk.now)
    return signed_in(desk.editor)


def raise_flag(desk, row, by=None, word="unusual"):
    actor = by or desk.reporter2
    flags.raise_flag(actor=actor, now=desk.now, observation=row, word=word, note="No such cargo")


def ruling_on(client, url, **more):
    return client.get(url).context["form"].initial | {"verdict": "admit", "reason": "Fits"} | more


def test_any_member_of_staff_can_hold_a_signed_row(desk, compliance, admin):
    deal = desk.record("deal", "9.55")
    desk.submit()
    desk.sign()
    with pytest.raises(Forbidden):
        raise_flag(desk, deal, by=admin)
    with pytest.raises(Refusal, match="not one of"):
        raise_flag(desk, deal, word="affiliate")
    raise_flag(desk, deal, by=compliance)
    assert desk.screened(deal) == ("held", "unusual")
    desk.rule(deal, admit=True)
    assert (desk.screened(deal), desk.market().state) == (("counted",), State.LAPSED)
    raise_flag(desk, deal)
    assert desk.screened(deal) == ("held", "unusual")


@pytest.mark.usefixtures("east_asia")
def test_a_published_row_cannot_be_flagged(desk):
    deal = desk.record("deal", "9.55")
    desk.publish()
    with pytest.raises(Refusal, match="published"):
        raise_flag(desk, deal)


def test_the_queue_spans_dates_and_markets_by_time_to_the_close(desk):
    desk.publish()
    desk.go_to(date(2017, 1, 18))
    wednesday = desk.record("deal", "9.55", flags="wash")
    europe = desk.record("deal", "7", flags="wash", time="2017-01-17 12:00", **SPAIN)
    tuesday = desk.record("deal", "9.55", flags="wash", series=KOREA, time="2017-01-17 12:00")
    desk.record("bid", "9.00")
    assert [held.observation for held in flag_queue(desk.now)] == [tuesday, europe, wednesday]


def test_a_row_in_a_shared_window_is_ruled_on_for_each_date(desk, editor):
    # Monday the 16th was a US holiday, so Tuesday's issue takes Friday's close as well.
    deal = desk.record("deal", "7", flags="wash", time="2017-01-13 12:00", **CHILE)
    assert dates_of(deal) == [date(2017, 1, 16), date(2017, 1, 17)]
    monday, tuesday = (f"/flags/{on}/{deal.pk}/" for on in dates_of(deal))
    editor.post(monday, ruling_on(editor, monday))
    assert [held.market.date for held in flag_queue(desk.now)] == [date(2017, 1, 17)]
    editor.post(tuesday, ruling_on(editor, tuesday, verdict="exclude"))
    assert list(Ruling.objects.order_by("date").values_list("admitted", flat=True)) == [True, False]
    assert flag_queue(desk.now) == []


def test_a_ruling_keeps_its_answers_and_leads_on(desk, editor):
    rows = [desk.record("deal", "9.55", flags="wash", series=code) for code in (JAPAN, KOREA)]
    first, second = (f"/flags/2017-01-16/{row.pk}/" for row in rows)
    assert first in editor.get("/flags/").text
    assert (
        editor.post(first, ruling_on(editor, first, wash="clear", record="concern")).url == second
    )
    assert Ruling.objects.get().second_tests == {"wash": "clear", "record": "concern"}
    sign_off = "/board/lng-daily/2017-01-16/sign-off/asia/"
    assert editor.post(second, ruling_on(editor, second)).url == sign_off


def test_a_flag_raised_behind_an_open_page_is_not_admitted_unseen(desk, editor):
    deal = desk.record("deal", "9.55", flags="unusual")
    url = f"/flags/2017-01-16/{deal.pk}/"
    ruling = ruling_on(editor, url)
    raise_flag(desk, deal)
    assert "while you had it open" in editor.post(url, ruling).text
    assert not Ruling.objects.exists()


def test_only_an_editor_admits_an_unconfirmed_late_deal(desk, editor, signed_in, compliance):
    deal = desk.record("deal", "9.55", confirmed="no", received="2017-01-16 08:50+00:00")
    url = f"/flags/2017-01-16/{deal.pk}/"
    ruling = ruling_on(editor, url)
    for user in (compliance, desk.reporter):
        assert "role of editor" in signed_in(user).post(url, ruling).text
    editor.post(url, ruling)
    assert desk.screened(deal) == ("counted",)


@pytest.mark.usefixtures("east_asia")
def test_the_second_tests_come_with_their_facts(desk, editor):
    desk.record("deal", "9.55", confirmed="no")
    desk.record("deal", "9.56")
    desk.publish()
    desk.go_to(date(2017, 1, 17))
    desk.record("deal", "9.50", buyer="Bravo", seller="Alpha", time="2017-01-17 08:00+00:00")
    deal = desk.record(
        "deal", "9.51", buyer="Alpha", seller="Bravo", flags="wash", time="2017-01-17 08:26+00:00"
    )
    page = editor.get(f"/flags/2017-01-17/{deal.pk}/").text
    assert "reverses it, at 9.50" in page
    assert "26 min apart" in page
    assert "Received 4 min before the cut-off" in page
    assert "1 of its reports counted and 1 did not" in page
    assert "<svg" in page


def left_out(market):
    return {
        " and ".join(map(str, each.companies)): (each.share, str(effect.value.value))
        for each in each_source_left_out(market)
        for effect in each.effects
        if effect.value.period == "2017-02-H2"
    }


@pytest.mark.usefixtures("east_asia")
def test_each_source_is_left_out_with_its_affiliates_as_they_were_published(desk, editor):
    desk.verified("Charlie Asia", parent=desk.companies["Charlie"])
    for source, price in [("Charlie", "9.50"), ("Charlie Asia", "9.60"), ("Delta", "9.70")]:
        desk.record("deal", price, source=source)
    expected = {
        "Charlie and Charlie Asia": ("2 of 3 (67%)", "9.700"),
        "Delta": ("1 of 3 (33%)", "9.550"),
    }
    assert left_out(desk.market()) == expected
    sign_off = editor.get("/board/lng-daily/2017-01-16/sign-off/asia/").text
    assert all(text in sign_off for text in ("2 of 3 (67%)", "+0.100", "must review"))
    desk.submit()
    desk.sign(reliance_review="Delta traded near it")
    desk.publish()
    desk.record("deal", "9.00", source="Echo")
    companies.set_parent(
        actor=desk.editor,
        now=utc("2017-01-16 10:00"),
        company=desk.companies["Delta"],
        parent=desk.companies["Charlie"],
        start_date=None,
    )
    assert left_out(desk.market()) == expected
    assert "Delta traded near it" in editor.get(f"/markets/{JAPAN}/2017-01-16/").text
