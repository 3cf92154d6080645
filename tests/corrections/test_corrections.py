from datetime import date, timedelta

import pytest
from django.core.management import call_command

from audit.models import Entry
from common.refusals import Conflict, Forbidden, Refusal
from compliance.independence import parts_in
from jobs import outbox
from market_data.models import Price
from methodology.errors import MethodologyError
from publishing.corrections import selectors, services, worker
from publishing.models import Correction, Edition, KnockOn, Notice
from publishing.selectors import document_of
from publishing.services import publication
from tests.corrections.correcting import WHY, approve, carry_out, edition, feed, propose, value
from tests.desk import JAPAN, KOREA, MONDAY

TUESDAY, WEDNESDAY = date(2017, 1, 17), date(2017, 1, 18)
FRONT = "2017-02-H2"
UP = {FRONT: "9.750 T"}


def test_what_may_not_be_proposed(small):
    for error, words, values, more in [
        (Forbidden, "editor", UP, {"by": small.reporter}),
        (Refusal, "arrived later", UP, {"cause": "late"}),
        (Refusal, "what was wrong", UP, {"wording": " "}),
        (Refusal, "names a source: Charlie", UP, {"wording": "CHARLIE misspoke"}),
        (Refusal, "names a source: Alpha", {}, {"rationales": {FRONT: "Alpha bid."}}),
        (Refusal, "calculated price follows", UP, {"series": "lng-eax"}),
        (Refusal, "no assessment", UP, {"on": TUESDAY}),
        (Refusal, "change nothing", {FRONT: "9.55 T"}, {}),
        (MethodologyError, "mean of its halves", {"2017-03": "9.000 T"}, {}),
        (MethodologyError, "too precise", {FRONT: "9.5551 T"}, {}),
        (MethodologyError, "not assessed", {"2019-01-H1": "9.000 T"}, {}),
    ]:
        with pytest.raises(error, match=words):
            propose(small, values, **more)
    with pytest.raises(Refusal, match="Import or type the right one"):
        services.propose_reference(
            actor=small.editor, now=small.now, series="nbp", on=MONDAY, **WHY
        )
    story = {"report": "lng-daily", "on": MONDAY, "number": 1, "body": "Text"} | WHY
    with pytest.raises(Refusal, match="at most 200 characters"):
        services.propose_story(actor=small.editor, now=small.now, headline="x" * 201, **story)
    assert not Correction.objects.exists()


def test_a_second_editor_decides_and_the_worker_publishes_once(small, person):
    def end(service, correction, by):
        correction.refresh_from_db()
        details = {"correction": correction, "version": correction.version, "reason": "Not so"}
        return service(actor=by, now=small.now, **details)

    declined, withdrawn, correction = (propose(small, UP) for _ in range(3))
    with pytest.raises(Forbidden, match="another editor"):
        approve(small, correction, by=small.editor)
    with pytest.raises(Conflict, match="no longer what you saw"):
        approve(small, correction, seen="something else")
    with pytest.raises(Forbidden, match="who proposed"):
        end(services.withdraw, withdrawn, small.editor2)
    end(services.decline, declined, small.editor2)
    with pytest.raises(Refusal, match="already declined"):
        approve(small, declined)
    approve(small, withdrawn)
    end(services.withdraw, withdrawn, small.editor)
    third = person("editor3", "editor")
    approve(small, correction, by=third)
    assert value(JAPAN, FRONT) == "9.550"

    outbox.drain(small.now)
    worker.publish_correction(correction_id=correction.pk, clock=lambda: small.now)
    assert value("lng-eax", FRONT) == "9.525"  # (9.75 + 3 × 9.45) / 4
    assert (Edition.objects.count(), Notice.objects.count()) == (2, 1)
    assert parts_in("lng-eax", MONDAY, small.now)[third.pk] == "decided on a correction to it"
    assert third.pk not in parts_in("lng-des-spain", MONDAY, small.now)


def test_one_that_is_overtaken_while_it_renders_goes_back_for_approval(small, monkeypatch):
    japan = approve(small, propose(small, UP))
    korea = approve(small, propose(small, {FRONT: "9.850 T"}, series=KOREA))
    render = worker.render_files

    def overtaken(*args, **options):
        monkeypatch.undo()
        worker.publish_correction(correction_id=korea.pk, clock=lambda: small.now)
        return render(*args, **options)

    monkeypatch.setattr(worker, "render_files", overtaken)
    outbox.drain(small.now)
    japan.refresh_from_db()
    assert (japan.state, japan.decided_by) == ("proposed", None)
    assert (value(JAPAN, FRONT), value("lng-eax", FRONT)) == ("9.550", "9.575")
    carry_out(small, japan)
    assert value("lng-eax", FRONT) == "9.625"  # (9.75 + 9.85 + 2 × 9.45) / 4
    marked = [(row["series"], row["revision"]) for row in feed(edition(3)) if row["status"] == "C"]
    assert marked == [(JAPAN, "2"), (KOREA, "2"), ("lng-eax", "3")]


def test_a_failure_at_the_last_step_stores_nothing(small, monkeypatch):
    correction = approve(small, propose(small, UP))
    monkeypatch.setattr(worker.knock_ons, "record", lambda *args: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        worker.publish_correction(correction_id=correction.pk, clock=lambda: small.now)
    assert not Price.objects.filter(revision=2)
    assert (Edition.objects.count(), Notice.objects.count()) == (1, 0)


def test_a_value_can_become_not_assessed_and_back(small):
    carry_out(small, propose(small, {FRONT: "n/a"}))
    assert (value(JAPAN, FRONT), value("lng-eax", FRONT)) == ("None", "None")
    carry_out(small, propose(small, UP))
    assert value("lng-eax", FRONT) == "9.525"
    call_command("replay")


def test_later_assessments_are_listed_or_lapse_and_the_next_issue_carries_it(small):
    small.go_to(TUESDAY)
    small.publish()  # Japan is carried forward
    small.go_to(WEDNESDAY)
    small.make_ready()
    monday = carry_out(small, propose(small, UP))
    assert value(JAPAN, FRONT, TUESDAY) == "9.550"
    assert not Edition.objects.filter(date=TUESDAY, revision=2)
    listed = monday.knock_ons.get(series=JAPAN, date=TUESDAY)
    assert "H2 Feb-17 would have been proposed at 9.750, not 9.550" in listed.how
    assert small.market().state == "signed"

    ticked = dict(monday.knock_ons.values_list("pk", "version"))
    review = {"now": small.now, "knock_ons": ticked, "finding": "Japan needs correcting too"}
    with pytest.raises(Forbidden):
        services.review(actor=small.reporter, **review)
    services.review(actor=small.editor, **review)
    assert not KnockOn.objects.filter(reviewed_by=None)
    assert not small.editor.reminders.filter(text__contains="review the", dismissed_at=None)

    tuesday = carry_out(small, propose(small, {FRONT: "9.750 F"}, on=TUESDAY))
    assert small.market().state == "outdated"
    assert tuesday.knock_ons.get(series=JAPAN, date=WEDNESDAY).lapsed
    told = small.editor.reminders.get(text__contains="signatures lapsed")
    assert f"{JAPAN} of {WEDNESDAY}" in told.text
    lapse = Entry.objects.get(action="assessment.lapsed", series=JAPAN)
    assert "which was corrected" in lapse.content["reason"]

    small.publish()
    rows = feed(edition(1, WEDNESDAY))
    carried = [(r["series"], r["date"], r["value"]) for r in rows if r["status"] == "C"]
    assert carried == [
        (JAPAN, "2017-01-16", "9.750"),
        ("lng-eax", "2017-01-16", "9.525"),
        (JAPAN, "2017-01-17", "9.750"),
        ("lng-eax", "2017-01-17", "9.525"),
    ]
    notices = document_of(edition(1, WEDNESDAY)).notices
    assert sum("A deal was mistyped" in each for each in notices) == 2
    small.go_to(WEDNESDAY + timedelta(1))
    assert small.draft().notices == []


def test_an_issue_that_is_rendering_picks_up_a_correction(small, monkeypatch):
    small.go_to(TUESDAY)
    small.record("deal", "9.60")
    small.make_ready()
    correction = propose(small, {}, rationales={FRONT: "One deal decided it."})
    approve(small, correction)
    issue, render = small.request(), publication.render_files

    def overtaken(*args, **options):
        monkeypatch.undo()
        worker.publish_correction(correction_id=correction.pk, clock=lambda: small.now)
        return render(*args, **options)

    monkeypatch.setattr(publication, "render_files", overtaken)
    publication.publish(issue_id=issue.pk, clock=lambda: small.now)
    assert "A deal was mistyped" in document_of(edition(1, TUESDAY)).notices[0]
    assert selectors.published_rationales(JAPAN, MONDAY)[FRONT] == "One deal decided it."
    assert not Price.objects.filter(revision=2)
