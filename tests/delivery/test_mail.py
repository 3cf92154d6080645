"""Against a real mail server, which each test starts on the loopback address."""

from datetime import timedelta
from decimal import Decimal
from urllib.parse import urlsplit

import pytest
from django.test import Client

from accounts.models import User
from common.refusals import Refusal
from jobs import outbox
from jobs.models import Job
from publishing.mailing import sending
from publishing.mailing.alerts import add_alert
from publishing.mailing.choices import choice_of
from publishing.mailing.crossings import crossing
from publishing.mailing.queueing import queue_mail
from publishing.models import Delivery, Entitlement, Letter
from reminders.models import Reminder
from tests.corrections.correcting import carry_out, edition, file_of, propose
from tests.desk import JAPAN, MONDAY
from tests.mail_server import attachments, mail_server, text_of

TUESDAY = MONDAY + timedelta(1)
DELIVERIES = f"/deliveries/lng-daily/{TUESDAY}/"
HEADLINE = "<script> =?utf-8?q?=0D=0A?= Bcc: x@example.org"


def wait(desk, minutes=11):
    desk.now += timedelta(minutes=minutes)
    outbox.drain(desk.now)


def states(kind):
    return dict(Delivery.objects.filter(letter__kind=kind).values_list("user__username", "state"))


def link_in(message):
    return urlsplit(message["List-Unsubscribe"].strip(" <>")).path


def publish(desk, on, price):
    desk.go_to(on)
    desk.record("deal", price)
    desk.publish()


def test_mail_waits_for_the_server_then_goes_once_to_those_entitled(
    small, subscriber, settings, signed_in, monkeypatch, caplog
):
    monkeypatch.setattr(sending, "BATCH", 2)
    server, editor = mail_server(settings), signed_in(small.editor)
    for name in ("amal", "busy", "gone", "lapsing", "broken"):
        subscriber(name)
    subscriber("weekly", "lng-weekly")
    subscriber("ended", end_date=MONDAY)
    User.objects.filter(username="broken").update(email="a@example.org\nBcc: b@example.org")
    server.refusals = {"busy@example.org": "451 Later", "gone@example.org": "550 No such mailbox"}
    small.go_to(TUESDAY)
    small.write(HEADLINE)
    publish(small, TUESDAY, "9.30")
    wait(small)
    assert set(states("issue").values()) == {"waiting"}
    assert "cannot be used" in editor.get(DELIVERIES).text

    Entitlement.objects.filter(organisation__name="lapsing").update(expiry_date=MONDAY)
    with server.up():
        wait(small)
        assert states("issue") == {
            "amal": "sent",
            "busy": "waiting",
            "gone": "failed",
            "lapsing": "skipped",
            "broken": "failed",
        }
        server.refusals = {}
        Job.objects.filter(due_at__date=TUESDAY).update(done_at=None)  # delivered again
        wait(small)
        assert [to for to, _ in server.received] == [["amal@example.org"], ["busy@example.org"]]
        gone = Delivery.objects.get(user__username="gone")
        assert "refused it (550)" in editor.get(f"{DELIVERIES}?state=failed").text
        for _ in range(2):
            editor.post(f"/deliveries/{gone.pk}/resend/")
        outbox.drain(Job.objects.latest("due_at").due_at)
    assert len(server.to("gone@example.org")) == 1
    assert "1 will be sent again" in editor.post(f"{DELIVERIES}resend/", follow=True).text
    assert "example.org" not in caplog.text

    [message] = server.to("amal@example.org")
    assert attachments(message) == {"lng-daily-20170117.pdf": file_of(edition(1, TUESDAY), "pdf")}
    assert message["Subject"].endswith(": <script> = ?utf-8?q?=0D=0A?= Bcc: x@example.org")
    assert message.get_body().get_content_type() == "text/plain"
    assert HEADLINE in text_of(message)
    assert message["List-Unsubscribe-Post"] == "List-Unsubscribe=One-Click"
    assert link_in(message) in text_of(message)
    page = editor.get(f"/deliveries/{Delivery.objects.get(user__username='amal').pk}/").text
    assert "&lt;script&gt;" in page
    assert "/unsubscribe/" not in page


def test_two_workers_with_one_job_send_each_once(small, subscriber, settings, monkeypatch):
    server, compose = mail_server(settings), sending.message_for
    addresses = [subscriber(name).email for name in ("amal", "bo", "cy")]
    job = {"edition_id": edition(1).pk, "clock": lambda: small.now}

    def interrupted(user, letter):
        monkeypatch.setattr(sending, "message_for", compose)
        sending.send_mail(**job)  # the second starts while the first is at its first message
        return compose(user, letter)

    monkeypatch.setattr(sending, "message_for", interrupted)
    queue_mail(**job)
    with server.up():
        sending.send_mail(**job)
    assert sorted(to for [to], _ in server.received) == addresses


def test_unsubscribing_from_issues_leaves_corrections(small, subscriber, settings, signed_in):
    server, amal = mail_server(settings), subscriber("amal")
    subscriber("gone")
    server.refusals = {"gone@example.org": "550 No such mailbox"}
    stranger = Client(enforce_csrf_checks=True)
    with server.up():
        publish(small, TUESDAY, "9.30")
        link = link_in(server.to(amal.email)[0])
        assert "the issues of LNG Daily" in stranger.get(link).text
        assert stranger.post(link.replace("/unsubscribe/", "/unsubscribe/x")).status_code == 404
        assert choice_of(amal).stopped_reports == []
        stranger.post(link, {"List-Unsubscribe": "One-Click"})
        publish(small, TUESDAY + timedelta(1), "9.35")
        carry_out(small, propose(small, {"2017-02-H2": "9.200 T"}))
    _, notice, *later = server.to(amal.email)
    assert all(each["Subject"].startswith("Correction: ") for each in (notice, *later))
    assert "9.200 T, not 9.550 T" in " ".join(text_of(notice).split())
    assert attachments(notice)["lng-daily-20170116-r2.csv"] == file_of(edition(2), "csv")
    assert Reminder.objects.filter(user=small.editor, text__contains="has not had the correction")

    stranger.post(link_in(notice))
    assert choice_of(amal).all_stopped
    browser, chosen = signed_in(amal), {"wanted": "on", "reports": "lng-daily"}
    assert "changed while you had it open" in browser.post("/email/", chosen | {"version": 1}).text
    browser.post("/email/", chosen | {"version": 2})
    choice = choice_of(amal)
    assert (choice.all_stopped, choice.stopped_reports, choice.alerts_stopped) == (False, [], True)


def test_alerts_follow_crossings_and_corrections_and_are_kept_without_a_server(
    small, subscriber, signed_in
):
    amal, later = subscriber("amal"), subscriber("later", start_date=TUESDAY)
    for user, level in ((amal, "9.4"), (amal, "9.25"), (amal, "9"), (later, "9.4")):
        details = {"series": JAPAN, "period": "2017-02-H2", "level": Decimal(level)}
        add_alert(actor=user, now=small.now, **details)

    def news():
        letters = Letter.objects.filter(kind="alert", alert__user=amal).order_by("pk")
        return [each.subject.partition(" has ")[2] for each in letters]

    publish(small, TUESDAY, "9.30")  # from 9.55
    assert news() == ["fallen to or below 9.4"]
    assert states("alert") == {"amal": "kept"}, "Monday's price is not the other's to know"
    kept = Delivery.objects.get(letter__kind="alert")
    page = signed_in(small.editor).get(f"/deliveries/{kept.pk}/").text
    assert "Now: 9.300" in page
    assert "Before: 9.550" in page

    carry_out(small, propose(small, {"2017-02-H2": "9.200 T"}, on=TUESDAY))
    assert news()[1:] == ["fallen to or below 9.25, following a correction"]
    carry_out(small, propose(small, {"2017-02-H2": "9.500 T"}, on=TUESDAY))
    assert news()[2:] == [
        "not fallen to or below 9.4 after all, following a correction",
        "not fallen to or below 9.25 after all, following a correction",
    ]
    Delivery.objects.update(state="sent")
    assert "9.4" not in signed_in(small.editor).get(f"/deliveries/{kept.pk}/").text


@pytest.mark.parametrize(
    ("before", "after", "way"),
    [
        ("9", "11", "risen"),
        ("9", "10.0", "risen"),
        ("10", "11", ""),
        ("11", "12", ""),
        ("11", "10", "fallen"),
        ("10", "9", ""),
        ("11", "0", "fallen"),
        ("11", None, ""),
        (None, "11", ""),
    ],
)
def test_a_crossing_of_ten(before, after, way):
    values = [None if each is None else Decimal(each) for each in (before, after)]
    assert crossing(*values, Decimal(10)).partition(" ")[0] == way


def test_alerts_are_set_and_removed_by_their_holder(desk, subscriber, signed_in):
    amal, other = subscriber("amal"), subscriber("other", "lng-weekly")
    browser, form = signed_in(amal), {"series": JAPAN, "level": "-0.25"}
    assert "is not a period" in browser.post("/alerts/", form | {"period": "soon"}).text
    assert "-0.25" in browser.post("/alerts/", form, follow=True).text.replace("−", "-")
    assert "have this alert already" in browser.post("/alerts/", form).text
    with pytest.raises(Refusal):
        add_alert(actor=other, now=desk.now, series=JAPAN, level=Decimal(9))
    remove = f"/alerts/{amal.price_alerts.get().pk}/remove/"
    assert signed_in(other).post(remove).status_code == 404
    assert "You have no alerts" in browser.post(remove, follow=True).text
