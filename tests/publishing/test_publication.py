import csv
import io
from datetime import date
from threading import Barrier, Thread

import pytest
from django.db import connection

from assessments.models import Assessment
from common.refusals import Conflict, Forbidden, Refusal
from jobs import outbox
from jobs.models import Job
from market_data.models import Price
from publishing.models import Edition, Issue, IssueFile
from publishing.services import alerts, commentary, publication
from publishing.services.requests import cancel_publication, request_publication
from reminders.models import Reminder
from tests.desk import JAPAN, utc
from tests.small_report import only_east_asia
from tests.snapshots import remembered

EAST_ASIA = {
    JAPAN: "9.55",
    "lng-des-south-korea": "9.50",
    "lng-des-china": "9.45",
    "lng-des-taiwan": "9.41",
}


@pytest.fixture
@remembered
def ready(desk):
    only_east_asia(desk)
    hear_east_asia(desk)
    desk.make_ready()
    return desk


def hear_east_asia(desk):
    for series, price in EAST_ASIA.items():
        desk.record("deal", price, series=series)


def stored(series, period="2017-02-H2"):
    return Price.objects.get(series=series, period=period, date="2017-01-16")


def nothing_is_out():
    out = (
        Edition.objects,
        IssueFile.objects,
        Price.objects,
        Assessment.objects.filter(published=True),
    )
    return not any(each.exists() for each in out)


def test_the_worker_publishes_and_the_request_alone_does_not(ready):
    ready.request()
    assert nothing_is_out()
    outbox.drain(ready.now)
    assert (str(stored(JAPAN).value), stored(JAPAN).key) == ("9.550", "T")
    assert str(stored("lng-eax").value) == "9.478"  # 37.91 / 4 = 9.4775
    sequences = list(Price.objects.order_by("sequence").values_list("sequence", flat=True))
    assert sequences == list(range(1, len(sequences) + 1))


def test_the_whole_dailys_csv_holds_the_stored_prices_and_a_gap_is_explained(desk):
    hear_east_asia(desk)
    desk.record("deal", "6.50", series="lng-des-spain", period="2017-03", time="2017-01-13 12:00")
    desk.publish()
    index = stored("lng-ibx", "2017-03")
    assert index.value is None
    assert "lng-des-portugal" in index.note
    rows = list(
        csv.DictReader(io.StringIO(bytes(IssueFile.objects.get(format="csv").content).decode()))
    )
    assert rows[0] == {
        "series": JAPAN,
        "date": "2017-01-16",
        "period": "2017-02-H2",
        "delivery_start": "2017-02-16",
        "delivery_end": "2017-02-28",
        "value": "9.550",
        "low": "",
        "high": "",
        "unit": "$/MMBtu",
        "key": "T",
        "revision": "1",
        "status": "N",
    }
    assert {(row["series"], row["period"], row["value"]) for row in rows} == {
        (each.series, each.period, "" if each.value is None else str(each.value))
        for each in Price.objects.all()
    }


def test_it_needs_every_signature_and_approved_commentary(desk):
    only_east_asia(desk)
    with pytest.raises(Refusal, match=r"Not signed in Asia: Japan.*no commentary"):
        desk.request()
    desk.make_ready()
    desk.write("One more")
    with pytest.raises(Refusal, match="“One more” is not approved"):
        desk.request()


def test_only_an_editor_publishes_and_only_what_they_saw(ready, compliance):
    for user in (ready.reporter, compliance):
        with pytest.raises(Forbidden):
            ready.request(by=user)
    seen = ready.draft().seal
    ready.record("deal", "9.57")
    ready.make_ready()
    with pytest.raises(Conflict, match="changed while you had it open"):
        request_publication(
            actor=ready.editor, now=ready.now, report="lng-daily", on=ready.date, seen=seen
        )


def test_nobody_approves_commentary_that_they_had_a_hand_in(desk, signed_in):
    only_east_asia(desk)
    article = desk.write()
    article = commentary.approve_article(
        actor=desk.editor, now=desk.now, article=article, version=1
    )
    article = commentary.edit_article(
        actor=desk.editor, now=desk.now, article=article, version=2, headline="Mine", body="Now"
    )
    assert article.approved_by is None
    with pytest.raises(Forbidden, match="another editor"):
        commentary.approve_article(actor=desk.editor, now=desk.now, article=article, version=3)
    for editor, is_offered in ((desk.editor, False), (desk.editor2, True)):
        page = signed_in(editor).get("/board/lng-daily/2017-01-16/publish/")
        assert ('name="approve"' in page.text) == is_offered


def test_the_editor_is_warned_of_commentary_that_names_a_source(desk, signed_in):
    only_east_asia(desk)
    desk.write(body="ALPHA's bid stood all day, unlike the alphabet.")
    page = signed_in(desk.editor).get("/board/lng-daily/2017-01-16/publish/")
    assert "This names Alpha, from the desk" in page.text


def test_publishing_twice_publishes_once(ready):
    issue = ready.request()
    ready.request(by=ready.editor2)
    assert Job.objects.filter(handler="publishing.publish").count() == 1
    outbox.drain(ready.now)
    prices = Price.objects.count()
    publication.publish(issue_id=issue.pk, clock=lambda: ready.now)
    ready.request()
    outbox.drain(ready.now)
    assert (Edition.objects.count(), Price.objects.count()) == (1, prices)
    with pytest.raises(Refusal, match="is published"):
        ready.write()


def test_a_failure_in_the_last_transaction_leaves_nothing_and_is_tried_again(ready, monkeypatch):
    def fail(*args, **kwargs):
        raise OSError("No space left on device")

    ready.request()
    job = Job.objects.get(handler="publishing.publish")
    with monkeypatch.context() as patch:
        patch.setattr(publication, "mark_published", fail)
        outbox.run(job.pk, lambda: ready.now)
    assert nothing_is_out()
    outbox.drain(utc("2017-01-16 09:05"))
    assert Issue.objects.get().published_at == utc("2017-01-16 09:05")


def test_evidence_that_arrives_during_rendering_holds_the_issue_back(ready, monkeypatch):
    lay_out = publication.lay_out

    def lay_out_then_hear_a_deal(*args, **kwargs):
        document = lay_out(*args, **kwargs)
        ready.record("deal", "9.57")
        return document

    ready.request()
    monkeypatch.setattr(publication, "lay_out", lay_out_then_hear_a_deal)
    outbox.drain(ready.now)
    assert nothing_is_out()
    assert "Not signed in Asia: Japan" in Issue.objects.get().held_back
    assert "held back" in ready.editor.reminders.get().text


@pytest.mark.parametrize("busy", [False, True])
def test_it_is_rendered_once_and_checked_again_only_if_the_desk_was_busy(ready, monkeypatch, busy):
    steps, draft, render_files = [], publication.Draft, publication.render_files

    def check(*args):
        steps.append("check")
        return draft(*args)

    def render(*args, **options):
        steps.append("render")
        if busy:
            ready.import_prices("brent-dated,2016-06-01,,50")
        return render_files(*args, **options)

    monkeypatch.setattr(publication, "Draft", check)
    monkeypatch.setattr(publication, "render_files", render)
    ready.publish()
    assert steps == ["check", "render", *["check"] * busy]


def test_a_scheduled_issue_whose_signature_lapses_is_held_back(ready):
    ready.request(when_due=True)
    ready.record("deal", "9.57")
    outbox.drain(utc("2017-01-16 10:30"))
    assert nothing_is_out()
    assert "Not signed in Asia: Japan" in Issue.objects.get().held_back


def test_the_page_acts_only_on_a_button(ready, signed_in, time_machine):
    def press(url, *buttons, **fields):
        return editor.post(url, dict.fromkeys(buttons, "") | fields, follow=True).text

    time_machine.move_to(ready.now, tick=False)
    editor, page = signed_in(ready.editor), "/board/lng-daily/2017-01-16/publish/"
    article = ready.write("One more")
    decide = f"/commentary/{article.pk}/decide/"
    assert "Use one of the page" in press(decide, version=1)
    assert "not approved" not in press(decide, "approve", version=1)
    assert "One more" not in press(decide, "drop", version=2)
    seen = ready.draft().seal
    assert "Use one of the page" in press(page, seen=seen)
    assert not Issue.objects.exists()
    for button, at in (("when-due", utc("2017-01-16 10:30")), ("cancel", None), ("now", ready.now)):
        assert f'name="{button}"' in editor.get(page).text
        press(page, button, seen=seen)
        assert Issue.objects.get().publish_at == at


def test_a_scheduled_issue_waits_for_its_time(ready):
    ready.request(when_due=True)
    outbox.drain(utc("2017-01-16 10:29"))
    assert nothing_is_out()
    outbox.drain(utc("2017-01-16 10:30"))
    assert stored(JAPAN).published_at == utc("2017-01-16 10:30")


def test_a_scheduled_issue_can_be_cancelled(ready):
    issue = ready.request(when_due=True)
    cancel_publication(actor=ready.editor2, now=ready.now, issue=issue, version=issue.version)
    outbox.drain(utc("2017-01-16 10:30"))
    assert nothing_is_out()


def test_a_late_issue_alerts_each_editor_once_until_it_is_out(ready):
    alerts.alert_late_issues(utc("2017-01-16 10:30"))
    assert not Reminder.objects.exists()
    for minute in (35, 36):
        alerts.alert_late_issues(utc(f"2017-01-16 10:{minute}"))
    assert sorted(each.user.username for each in Reminder.objects.all()) == ["editor", "editor2"]
    ready.publish()
    assert not Reminder.objects.filter(dismissed_at=None).exists()


def test_the_next_issue_starts_from_this_one(ready):
    ready.publish()
    ready.go_to(date(2017, 1, 17))
    ready.record("deal", "9.60")
    assert ready.values("lng-des-china")["2017-02-H2"] == "9.500 S"


def test_two_workers_at_once_publish_once(real_commits, ready, monkeypatch):
    issue, both_rendered, errors = ready.request(), Barrier(2, timeout=60), []
    lay_out = publication.lay_out

    def lay_out_together(*args, **kwargs):
        document = lay_out(*args, **kwargs)
        both_rendered.wait()
        return document

    def work():
        try:
            publication.publish(issue_id=issue.pk, clock=lambda: ready.now)
        except Exception as error:
            errors.append(error)
        finally:
            connection.close()

    monkeypatch.setattr(publication, "lay_out", lay_out_together)
    workers = [Thread(target=work) for _ in range(2)]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    assert (errors, Edition.objects.count(), stored(JAPAN).revision) == ([], 1, 1)
