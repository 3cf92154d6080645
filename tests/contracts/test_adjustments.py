from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.urls import reverse

from assessments.adjustments.models import Adjustment
from common.refusals import Forbidden, Refusal
from publishing.adjustments import services
from publishing.layout.changes import Changes
from publishing.layout.notices import notices_of
from publishing.models import Notice
from tests.commands import run
from tests.desk import JAPAN, KOREA, MONDAY, utc

HALVES = ["2017-02-H2", "2017-03-H1", "2017-03-H2", "2017-04-H1", "2017-04-H2"]
REASON = "Discounts have left the level far above what is paid."


def polled(desk, now, by=None, **more):
    given = {"series": JAPAN, "amount": Decimal(-2), "poll": "Alpha agrees.", "reason": REASON}
    return services.record_poll(actor=by or desk.reporter, now=now, **given | more)


def act(service, adjustment, actor, now, **more):
    adjustment.refresh_from_db()
    return service(actor=actor, now=now, adjustment=adjustment, version=adjustment.version, **more)


def test_it_takes_a_second_person_and_four_weeks(desk):
    start = utc("2016-12-19 09:00")
    with pytest.raises(Refusal, match="names a source"):
        polled(desk, start, reason="Alpha says so.")
    adjustment = polled(desk, start, by=desk.editor)
    with pytest.raises(Refusal, match="under way"):
        polled(desk, start)

    def second(days, step_date, **more):
        now, service = start + timedelta(days), services.post_second_notice
        return act(
            service, adjustment, desk.editor2, now, step_date=step_date, reply="None.", **more
        )

    with pytest.raises(Refusal, match="not the next step"):
        second(14, MONDAY)
    with pytest.raises(Forbidden):
        act(services.post_first_notice, adjustment, desk.editor, start)
    act(services.post_first_notice, adjustment, desk.editor2, start)
    with pytest.raises(Refusal, match="Feedback is open"):
        second(13.99, MONDAY)
    with pytest.raises(Refusal, match="Choose 2017-01-16 or later"):
        second(14, date(2017, 1, 13))
    with pytest.raises(Refusal, match="other direction"):
        second(14, MONDAY, amount=Decimal(1))
    assert second(14, MONDAY).state == "announced"
    first, last = Notice.objects.filter(report="lng-daily").order_by("pk")
    assert REASON in first.text
    assert "Alpha" not in first.text
    assert "-2.000 $/MMBtu will be made on 16 Jan 17" in last.text


def test_the_day_of_the_step(desk):
    markets = (JAPAN, KOREA, "lng-des-china", "lng-des-taiwan")
    rows = [f"{code},2017-01-13,{half},10.000" for code in (*markets, "lng-eax") for half in HALVES]
    desk.import_prices(*rows)
    deal = desk.record("deal", "8.10")
    assert desk.screened(deal) == ("held", "jump")
    adjustment = polled(desk, utc("2016-12-19 09:00"))
    act(services.post_first_notice, adjustment, desk.editor, utc("2016-12-19 09:00"))
    notice = {"step_date": MONDAY, "reply": "Nobody objected."}
    act(services.post_second_notice, adjustment, desk.editor, utc("2017-01-02 09:00"), **notice)

    assert desk.screened(deal) == ("counted",)
    assert desk.values(KOREA)[HALVES[0]] == "10.100 S"  # it follows Japan's move, not its step
    assert desk.values()[HALVES[1]] == "8.100 I"
    draft = desk.draft()
    japan, index = draft.prices[JAPAN][0], draft.prices["lng-eax"][0]
    changes = Changes([JAPAN, "lng-eax"], draft)
    assert (japan.value, changes.cell(japan).text) == (Decimal("8.100"), "+0.100")
    assert (index.value, changes.cell(index).text) == (Decimal("9.600"), "+0.100")
    assert japan.note == "Includes a non-market adjustment of -2.000 $/MMBtu."
    assert any("-2.000 $/MMBtu from 16 Jan 17" in each for each in notices_of(draft))
    desk.publish()
    run("replay")  # it refuses on any difference


def test_in_the_browser(desk, signed_in):
    reporter, editor = signed_in(desk.reporter), signed_in(desk.editor)
    typed = {"series": JAPAN, "amount": "-2", "poll": "Six asked.", "reason": REASON}
    url = reporter.post(reverse("record-poll"), typed).url
    assert "role of editor" in reporter.post(url, {"action": "first", "first-version": 1}).text
    editor.post(url, {"action": "first", "first-version": 1})
    reporter.post(url, {"action": "feedback", "feedback-text": "Bravo objects."})
    early = {"version": 2, "step_date": "2035-01-02", "amount": "-2", "reply": "One objection."}
    page = editor.post(url, {"action": "second"} | {f"second-{k}": v for k, v in early.items()})
    assert "Feedback is open" in page.text
    assert "Bravo objects." in page.text
    editor.post(url, {"action": "withdraw", "withdraw-version": 2, "withdraw-reason": "Opposed."})
    assert Adjustment.objects.get().state == "withdrawn"
    assert "is withdrawn. Opposed." in Notice.objects.latest("pk").text
    assert "Withdrawn" in editor.get(reverse("adjustments")).text
