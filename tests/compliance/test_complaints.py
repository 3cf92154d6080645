import re

import pytest
from django.test import Client

from common.refusals import Refusal
from compliance import due
from compliance.models import Complaint, Policy, Reply
from compliance.services import complaints
from jobs.models import Job
from tests.compliance.cases import NOW, assign, complain, send, waiting
from tests.desk import JAPAN, MONDAY, utc

FORM = {"name": "Mx Marker", "email": "marker@example.org", "text": "<i>Too high"}


@pytest.mark.parametrize(
    ("received", "acknowledgement_due_date", "answer_due_date"),
    [
        ("2017-04-13 10:00", "2017-04-18", "2017-04-26"),  # over Easter
        ("2017-01-14 10:00", "2017-01-16", "2017-01-24"),  # a Saturday
        ("2017-07-03 23:30", "2017-07-05", "2017-07-13"),  # already Tuesday in London
        ("2040-01-06 10:00", "2040-01-09", "2040-01-17"),  # past the calendar's end
    ],
)
def test_deadlines_count_working_days(db, received, acknowledgement_due_date, answer_due_date):
    made = complain(utc(received))
    assert (str(made.acknowledgement_due_date), str(made.answer_due_date)) == (
        acknowledgement_due_date,
        answer_due_date,
    )


def test_anyone_gets_a_reference_and_no_mail_goes_out(db, settings):
    settings.SENDS_EMAIL = True
    page = Client().post("/complain/", FORM, follow=True)
    assert Complaint.objects.get().reference in page.text
    assert not Job.objects.exists()
    assert Client().get("/complain/received/").url == "/complain/"


@pytest.mark.parametrize(
    "bad",
    [
        {"email": "a@example.org, b@example.org"},
        {"email": "a@example.org\nBcc: b@example.org"},
        {"series": "moon"},
        {"date": "soon"},
        {"text": "a\0b"},
        {"text": "x" * 20_001},
    ],
)
def test_bad_input_is_named_and_nothing_is_kept(db, bad):
    assert list(Client().post("/complain/", FORM | bad).context["form"].errors) == [*bad]
    assert not Complaint.objects.exists()


def test_the_form_says_the_same_whether_or_not_a_price_is_in_hand(desk):
    def receipt():
        page = Client().post("/complain/", FORM | {"series": JAPAN, "date": MONDAY}, follow=True)
        return re.sub(r"C-\w+-\w+|\d\d:\d\d|.*csrf.*", "", page.text)

    before = receipt()
    desk.record("bid", "9.50")
    desk.submit()
    assert "We have your complaint" in before
    assert receipt() == before


def test_it_is_acknowledged_then_answered_with_the_appeal(compliance, editor, signed_in):
    made = complain(text="<i>Too high")
    url, handler = f"/compliance/complaints/{made.pk}/", signed_in(editor)
    assert handler.get(url).status_code == 404
    send(signed_in(compliance), url, "assign", version=1, handler=editor.pk)
    assert "Only its handler" in send(signed_in(compliance), url, "acknowledge", version=2).text
    send(handler, url, "acknowledge", version=2)
    send(handler, url, "answer", version=3, verdict="upheld", text="We erred.")
    first, second = Reply.objects.order_by("pk")
    assert "by 2017-04-26" in first.text
    assert all(part in second.text for part in (made.pk, "We erred.", Policy().appeal))
    assert not any(part in first.text + second.text for part in ("Marker", "Too high"))
    page = handler.get(url).text
    assert "send it by hand" in page
    assert "<i>" not in page
    assert "is closed" in send(handler, url, "answer", version=4, verdict="upheld", text="x").text
    assert "Upheld" in handler.get("/compliance/complaints/").text


def test_reminders_follow_the_deadlines(compliance, editor):
    made = complain()
    due.refresh(due.cases.complaints, NOW)
    assert waiting(compliance) == [
        f"{made} needs a handler and an acknowledgement. Due on 2017-04-18."
    ]
    made = assign(made, compliance, editor)
    complaints.acknowledge(actor=editor, now=NOW, complaint=made, version=2)
    due.refresh(due.cases.complaints, utc("2017-04-26 22:59"))
    assert waiting(editor) == [f"{made} needs an answer. Due on 2017-04-26."]
    assert waiting(compliance) == []
    due.refresh(due.cases.complaints, utc("2017-04-26 23:00"))
    overdue = [f"{made} needs an answer. Overdue: it was due on 2017-04-26."]
    assert waiting(editor) == waiting(compliance) == overdue
    complaints.answer(actor=editor, now=NOW, complaint=made, version=3, verdict="upheld", text="x")
    assert waiting(editor) == waiting(compliance) == []


def test_junk_is_set_aside_with_no_letter_but_not_once_acknowledged(compliance):
    act = {"actor": compliance, "now": NOW}
    assert complaints.set_aside(**act, complaint=complain(), version=1, text="Advert").closed_at
    assert not Reply.objects.exists()
    made = assign(complain(), compliance, compliance)
    complaints.acknowledge(**act, complaint=made, version=2)
    with pytest.raises(Refusal, match="promised an answer"):
        complaints.set_aside(**act, complaint=made, version=3, text="Advert")
